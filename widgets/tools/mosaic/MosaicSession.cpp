#include "widgets/tools/mosaic/MosaicSession.h"

#include "core/base/Text.h"
#include "core/base/system/File.h"
#include "core/score/Sources.h"
#include "core/tools/mosaic/TileEdits.h"
#include "widgets/tools/common/Names.h"

#include <QSettings>

namespace smalti {
namespace {

constexpr const char* kLastMosaicKey = "lastMosaic";

} // namespace

MosaicSession::MosaicSession(Workspace& workspace, QObject* parent) : QObject(parent), workspace_(workspace) {
    connect(&workspace.document, &Document::changed, this, &MosaicSession::follow);
    connect(&workspace.document.history(), &History::aboutToMove, this, [this] {
        if (busy()) {
            making_.abandon();
            workspace_.document.history().stayPut();
            emit changed();
        }
    });
}

void MosaicSession::setTarget(const std::filesystem::path& file) {
    pending_.reset();
    workspace_.notices.withdraw("target");
    const auto work = [file](Progress& progress) {
        SourceSound source = readSource(resolvedPath(file), progress);
        source.sound = {};
        return source;
    };
    making_ = workspace_.jobs.start(
        tr("Reading"), work,
        [this](const SourceSound& source) {
            for (const std::string& warning : source.warnings) {
                workspace_.notices.warn(pathText(source.file.path) + ": " + toQt(warning) + '.');
            }
            if (std::ranges::any_of(workspace_.corpus().nodes(),
                                    [&](const Node& node) { return node.file.hash == source.file.hash; })) {
                workspace_.notices.post({.text = tr("This file is in the corpus, so it is rebuilt as itself. To leave "
                                                    "its own units out, drag it from the Sounds list instead."),
                                         .isWarning = false,
                                         .topic = "target"});
            }
            start({source.file.path.filename().string(), {.file = source.file}}, std::nullopt);
        },
        [this](const QString& problem) { fail(problem); });
    emit changed();
}

void MosaicSession::setTarget(NodeId node) {
    workspace_.notices.withdraw("target");
    start({workspace_.corpus().node(node).name, recipeOf(workspace_.corpus(), node)}, node);
}

void MosaicSession::start(const ScoreSource& target, std::optional<NodeId> node) {
    StoredMosaic fresh;
    fresh.settings = mosaic_.settings;
    fresh.target = target;
    fresh.targetNode = node;
    if (!cutChosen_ && fresh.settings.gate == 100) {
        fresh.settings.segmentation = workspace_.corpus().usualSegmentation();
    }
    make(std::move(fresh), target.recipe.file.path.stem().string());
}

void MosaicSession::setSequence(const std::vector<Row>& rows) {
    store(tr("Make Mosaic"), unusedName(workspace_.corpus().mosaics(), tr("sequence").toStdString()),
          {.score = scoreOfUnits(workspace_.corpus(), rows), .settings = mosaic_.settings});
}

void MosaicSession::setSettings(const MosaicSettings& settings) {
    cutChosen_ = cutChosen_ || (settings.segmentation != mosaic_.settings.segmentation &&
                                settings.segmentation != workspace_.corpus().usualSegmentation());
    auto [wanted, name] = busy() && pending_ ? *pending_ : std::pair(mosaic_, std::string());
    wanted.settings = settings;
    if (wanted.target) {
        make(std::move(wanted), name);
    } else {
        mosaic_.settings = settings;
        emit changed();
    }
}

void MosaicSession::again() {
    // With no variety, the first press only takes in the pool as it is now.
    const MosaicSettings settings = mosaic_.settings;
    if (settings.variety == 0 && !poolChanged_) {
        workspace_.notices.mention(tr("Variety was raised, since without it every roll is the same."));
    }
    setSettings(settings.variety == 0 && poolChanged_ ? settings : variationOf(settings, 1));
}

MosaicSession::Maker MosaicSession::makerFor(const StoredMosaic& mosaic) const {
    return
        [corpus = workspace_.corpus(), pool = workspace_.document.pool(), cache = workspace_.cache,
         node = mosaic.targetNode, recipe = located(workspace_.corpus(), mosaic.target.value_or(ScoreSource()).recipe)](
            const auto& work, const MosaicSettings& settings, Progress& progress) {
            const Pool others = withoutTarget(corpus, pool, node);
            const SharedSound sound = cache->get(recipe, SoundCache::kOwnRate, progress);
            work({corpus, others, {*sound, recipe.file.hash, node}, settings, *cache, progress});
        };
}

void MosaicSession::make(StoredMosaic mosaic, const std::string& name) {
    workspace_.notices.withdraw("mosaic");
    poolChanged_ = false;
    const auto work = [maker = makerFor(mosaic), settings = mosaic.settings](Progress& progress) {
        std::pair<Score, std::vector<std::string>> made;
        maker([&](const MosaicWork& with) { made.first = makeMosaic(with, made.second); }, settings, progress);
        return made;
    };
    const auto done = [this, mosaic, name](std::pair<Score, std::vector<std::string>> made) {
        StoredMosaic next = name.empty() ? mosaic_ : mosaic;
        next.settings = mosaic.settings;
        next.score = keepLocked(next.score, std::move(made.first));
        store(tr("Make Mosaic"), name.empty() ? name_ : unusedName(workspace_.corpus().mosaics(), name), next);
        workspace_.notices.report(tr("Mosaic"), made.second);
        emit changed();
    };
    pending_ = {std::move(mosaic), name};
    making_ = workspace_.jobs.start(tr("Matching"), work, done, [this](const QString& problem) { fail(problem); });
    emit changed();
}

void MosaicSession::edit(const QString& step, const std::function<void(StoredMosaic&)>& change) {
    if (!name_.empty()) {
        StoredMosaic changed = mosaic_;
        change(changed);
        tidy(changed.score);
        store(step, name_, changed);
    }
}

void MosaicSession::store(const QString& step, const std::string& name, const StoredMosaic& mosaic) {
    if (name != name_ || mosaic != mosaic_) {
        workspace_.document.apply(step, putMosaic(name, mosaic));
    }
}

void MosaicSession::rename(const std::string& name) {
    if (!trimmed(name).empty() && name != name_ && !name_.empty()) {
        const Corpus& corpus = workspace_.corpus();
        workspace_.document.apply(tr("Rename Mosaic"),
                                  {.removeMosaics = {name_},
                                   .putMosaics = {{unusedName(corpus.mosaics(), name), corpus.mosaics().at(name_)}}});
    }
}

void MosaicSession::remove() {
    workspace_.document.apply(tr("Delete Mosaic"), {.removeMosaics = {name_}});
}

void MosaicSession::open(const std::string& name) {
    if (name != name_ && pending_ && pending_->second.empty()) {
        making_.abandon(); // it was for the one that is being left
    }
    if (!name.empty() && name != name_) {
        QSettings().setValue(kLastMosaicKey, toQt(name));
    }
    name_ = name;
    const StoredMosaic left = std::exchange(mosaic_, StoredMosaic());
    mosaic_.settings = left.settings;
    if (!name.empty()) {
        workspace_.notices.attempt([&] { mosaic_ = mosaicFromJson(*workspace_.corpus().mosaics().at(name)); });
    }
    const Recipe recipe = located(workspace_.corpus(), mosaic_.target.value_or(ScoreSource()).recipe);
    if (std::exchange(targetKey_, recipe.key()) != recipe.key() || !target_) {
        target_.reset();
        reading_.abandon();
    }
    if (mosaic_.target && !target_) {
        // A target that is gone is said when something needs it; the mosaic itself plays without it.
        reading_ = workspace_.jobs.start(
            {},
            [recipe, cache = workspace_.cache](Progress& progress) {
                return Peaks(cache->get(recipe, SoundCache::kOwnRate, progress));
            },
            [this](Peaks peaks) {
                target_ = std::move(peaks);
                emit changed();
            },
            [](const QString&) {});
    }
    emit mosaicChanged();
    emit changed();
}

void MosaicSession::fail(const QString& problem) {
    if (!problem.isEmpty()) {
        workspace_.notices.post({.text = problem, .topic = "mosaic"});
    }
    emit changed();
}

void MosaicSession::follow(Change change) {
    const NamedTexts& now = workspace_.corpus().mosaics();
    if (change.pool) {
        poolChanged_ = true;
        workspace_.notices.withdraw("mosaic");
    }
    if (change.opened) {
        making_.abandon();
        cutChosen_ = false;
        mosaic_.settings = {};
    }
    if (change.opened || now != known_) {
        std::string shown = nameToShow(known_, now, name_);
        if (const std::string last = QSettings().value(kLastMosaicKey).toString().toStdString();
            change.opened && now.contains(last)) {
            shown = last;
        }
        known_ = now;
        open(shown);
    }
    if (change.nodes && name_.empty() && !cutChosen_ && mosaic_.settings.gate == 100) {
        mosaic_.settings.segmentation = workspace_.corpus().usualSegmentation();
        emit changed();
    }
}

} // namespace smalti
