#include "mosaic/MosaicSession.h"

#include "io/Decoder.h"
#include "mosaic/Mosaic.h"
#include "score/Render.h"

namespace smalti {

MosaicSession::MosaicSession(Workspace& workspace, QObject* parent) : QObject(parent), workspace_(workspace) {
    connect(&workspace.document, &Document::changed, this, &MosaicSession::follow);
    connect(&workspace.document.history(), &History::aboutToMove, this, [this] {
        making_.abandon();
        emit changed();
    });
}

void MosaicSession::setTarget(const std::filesystem::path& file) {
    const auto source = [file](Progress& progress, QStringList& warnings) {
        Decoded decoded = decode(file, progress);
        for (const std::string& warning : decoded.warnings) {
            warnings << pathText(file) + ": " + toQt(warning) + '.';
        }
        Peaks peaks(std::make_shared<const Sound>(foldToStereo(std::move(decoded.sound))));
        return std::make_shared<const MosaicTarget>(MosaicTarget{file.filename().string(), file, std::move(peaks)});
    };
    make(source, state_.settings, true);
}

void MosaicSession::setTarget(NodeId node) {
    const auto source = [node, recipe = recipeOf(workspace_.corpus(), node), name = workspace_.corpus().node(node).name,
                         cache = workspace_.cache](Progress& progress, QStringList&) {
        Peaks peaks(cache->get(recipe, SoundCache::kOwnRate, progress));
        return std::make_shared<const MosaicTarget>(MosaicTarget{name, recipe.file.path, std::move(peaks), node});
    };
    make(source, state_.settings, true);
}

void MosaicSession::setSettings(const MosaicSettings& settings) {
    cutChosen_ = cutChosen_ || settings.segmentation != state_.settings.segmentation;
    if (making_.running()) {
        make(TargetSource(pendingSource_), settings, false);
    } else if (state_.target) {
        make([target = state_.target](Progress&, QStringList&) { return target; }, settings, false);
    } else {
        state_.settings = settings;
    }
}

void MosaicSession::again() {
    MosaicSettings settings = state_.settings;
    ++settings.seed;
    setSettings(settings);
}

void MosaicSession::make(const TargetSource& source, MosaicSettings settings, bool newTarget) {
    if (newTarget && !cutChosen_) {
        settings.segmentation = workspace_.corpus().usualSegmentation();
    }
    pendingSource_ = source;
    workspace_.notices.withdraw("mosaic");
    const auto work = [source, settings, corpus = workspace_.corpus(), pool = workspace_.document.pool(),
                       cache = workspace_.cache](Progress& progress) {
        pool.requireUnits();
        QStringList warnings;
        MosaicState made{.target = source(progress, warnings), .settings = settings};
        // A sound of the corpus would otherwise be rebuilt from itself, which is no mosaic.
        Pool others = pool;
        others.narrow(matchNodes(corpus, [&](const Node& node) { return node.id != made.target->node; }),
                      "leaving out the target's own units");
        made.score = makeMosaic(corpus, others, *made.target->peaks.sound(), settings, *cache, progress);
        return std::pair(made, warnings);
    };
    const auto done = [this](std::pair<MosaicState, QStringList> outcome) {
        if (!outcome.second.isEmpty()) {
            workspace_.notices.warn(outcome.second.join(' '));
        }
        adopt(std::move(outcome.first));
    };
    making_ = workspace_.jobs.start(tr("Matching"), work, done, [this](const QString& problem) { fail(problem); });
    emit changed();
}

void MosaicSession::fail(const QString& problem) {
    if (!problem.isEmpty()) {
        workspace_.notices.post({.text = problem, .topic = "mosaic"});
    }
    emit changed();
}

void MosaicSession::adopt(MosaicState state) {
    if (state.target == state_.target && state.score == state_.score) {
        workspace_.notices.mention(
            tr("The mosaic came out the same. Raise Variety, or change the filter, for another."));
        state_.settings = state.settings;
        render();
        return;
    }
    const auto flip = [this, other = std::make_shared<MosaicState>(std::move(state))] {
        std::swap(state_, *other);
        render();
    };
    flip();
    workspace_.document.history().recordFlip(tr("Make Mosaic"), flip);
}

std::vector<bool> MosaicSession::findSilentTiles() const {
    const Corpus& corpus = workspace_.corpus();
    std::vector<bool> silent;
    for (const Tile& tile : state_.score.tiles) {
        const Node* node = corpus.findNode(tile.node);
        silent.push_back(node == nullptr || node->missing || !workspace_.document.inPool(tile.unit) ||
                         recipeOf(corpus, tile.node).key() != state_.score.sources.at(tile.node).recipe);
    }
    return silent;
}

void MosaicSession::render() {
    if (rendered_ && workspace_.audition.playhead(rendered_->sound().get())) {
        workspace_.audition.stop();
    }
    rendered_.reset();
    rendering_.abandon();
    silent_ = findSilentTiles();
    if (state_.target) {
        Score heard = state_.score;
        std::size_t index = 0;
        heard.tiles.clear();
        std::copy_if(state_.score.tiles.begin(), state_.score.tiles.end(), std::back_inserter(heard.tiles),
                     [&](const Tile&) { return !silent_[index++]; });
        const auto work = [heard, corpus = workspace_.corpus(), cache = workspace_.cache](Progress& progress) {
            return Peaks(std::make_shared<const Sound>(renderScore(heard, corpus, *cache, heard.rate, progress)));
        };
        const auto done = [this](Peaks peaks) {
            rendered_ = std::move(peaks);
            emit changed();
        };
        rendering_ =
            workspace_.jobs.start(tr("Rendering"), work, done, [this](const QString& problem) { fail(problem); });
    }
    emit changed();
}

void MosaicSession::follow(Change change) {
    if (change.pool) {
        workspace_.notices.withdraw("mosaic");
    }
    if (change.opened) {
        making_.abandon();
        cutChosen_ = false;
        state_ = {.settings = {.segmentation = workspace_.corpus().usualSegmentation()}};
        render();
    } else if ((change.pool || change.nodes) && findSilentTiles() != silent_) {
        render();
    } else if (change.nodes && !state_.target && !cutChosen_) {
        state_.settings.segmentation = workspace_.corpus().usualSegmentation();
        emit changed();
    }
}

void MosaicSession::playTarget(double from) {
    if (state_.target) {
        workspace_.audition.playSound(state_.target->peaks.sound(), from);
    }
}

void MosaicSession::playMosaic(double from) {
    if (!rendered_) {
        return;
    }
    std::vector<Cue> cues;
    for (std::size_t i = 0; i < silent_.size(); ++i) {
        if (const Tile& tile = state_.score.tiles[i]; !silent_[i]) {
            cues.push_back({{tile.time, tile.grain.length}, tile.unit});
        }
    }
    workspace_.audition.playSound(rendered_->sound(), from, std::move(cues));
}

} // namespace smalti
