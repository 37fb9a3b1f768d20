#include "widgets/tools/texture/TexturePanel.h"

#include "core/tools/mosaic/StoredMosaic.h"
#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/controls/ElidedLabel.h"
#include "widgets/session/CorpusWords.h"
#include "widgets/tools/texture/TexturePlots.h"

namespace smalti {

TexturePanel::TexturePanel(Workspace& workspace)
    : ToolPanel(workspace), picker_(new UnitPicker(workspace, tr("Source"))),
      controls_(new SettingsControls<TextureSettings>(workspace.document.history(), tr("Texture"), kTextureFields,
                                                      kTexturePresets, 3)),
      references_(new ReferenceList(workspace)), plots_(new TexturePlots), remark_(new ElidedLabel),
      result_(new ResultActions(workspace, tr("Texture"), this)) {
    constexpr Qt::ToolButtonStyle kWithText = Qt::ToolButtonTextBesideIcon;
    createActions();
    controls_->controlOf("duration").showNumberOnly();
    remark_->setAccessibleName(tr("Texture warning"));
    remark_->setMargin(3);
    setWarningLook(remark_, true);
    auto* body = new QHBoxLayout;
    body->addWidget(references_);
    body->addWidget(plots_, 1);
    QVBoxLayout* column = makeColumn(this);
    column->addLayout(makeRow({picker_, makeButton(play_, kWithText), nullptr, controls_, makeButton(again_, kWithText),
                               makeButton(edit_, kWithText), makeButton(result_->addAction()),
                               result_->makeDragHandle(), makeButton(result_->exportAction())}));
    column->addWidget(remark_);
    column->addLayout(body, 1);

    connect(controls_, &ToolControls::changed, this, &TexturePanel::make);
    connect(references_, &ReferenceList::changed, this, &TexturePanel::make);
    connect(picker_, &UnitPicker::changed, this, [this] {
        source_.forget();
        show({}, {});
        make();
    });
    connect(&workspace.document, &Document::changed, this, [this](Change change) {
        if (change.units || change.nodes) {
            source_.forget();
        }
        for (const TextureReference& reference : references_->references()) {
            if (reference.paths.empty() && (change.units || change.nodes || change.tags || change.groups)) {
                reference.analysis->forget();
            }
        }
        if (change.units && !texture_ && !making_.running()) {
            make(); // what was wanting may have come
        }
    });
    show({}, {});
}

void TexturePanel::createActions() {
    choose_ = makeChooseAction(tr("Te&xture Like a File…"), tr("Choose the Reference"));
    useUnits_ = makeAction(this, tr("Texture Like These &Units"), {}, [this] {
        emit attentionWanted();
        references_->addUnits(selectedUnits(workspace()));
    });
    useUnits_->setEnabled(false);
    connect(&workspace().selection, &Selection::changed, this,
            [this] { useUnits_->setEnabled(!workspace().selection.units().empty()); });
    play_ = makeAction(this, tr("Texture"), "play", [this] { play(0); });
    play_->setToolTip(tr("Play the texture"));
    again_ = makeAction(this, tr("Again"), "again", [this] {
        TextureSettings settings = controls_->settings();
        settings.seed = std::fmod(settings.seed + 1, kLargestSeed);
        controls_->setSettings(settings);
    });
    again_->setToolTip(tr("Roll another texture, from the units now on the map"));
    edit_ = makeAction(this, tr("Keep as Mosaic"), "mosaic", [this] { storeAsMosaic(); });
    edit_->setToolTip(tr("Store the texture in the corpus, and edit its grains in the Mosaic tab"));
}

bool TexturePanel::wantsFiles(const Paths& paths) const {
    return !paths.empty() && paths.front().extension() != ".smalti";
}

void TexturePanel::takeNodes(const std::vector<NodeId>& nodes) {
    const Corpus& corpus = workspace().corpus();
    Pool pool(corpus);
    pool.narrow(matchNodes(corpus, [&](const Node& node) { return std::ranges::count(nodes, node.id) > 0; }), {});
    references_->addUnits({.label = nodes.size() == 1 ? nodeText(corpus, nodes.front())
                                                      : tr("%Ln sound(s)", nullptr, static_cast<int>(nodes.size())),
                           .units = unitsIn(corpus, pool)});
}

Pool TexturePanel::sourcePool() const {
    const Corpus& corpus = workspace().corpus();
    Pool pool = picker_->pool();
    for (const TextureReference& reference : references_->references()) {
        if (reference.paths.empty() && !references_->sharesUnits()) {
            RowMask others = reference.units.within(corpus, Pool(corpus)).mask();
            std::ranges::transform(others, others.begin(), std::logical_not());
            pool.narrow(others, tr("leaving out the references' own units").toStdString());
        }
    }
    return pool;
}

void TexturePanel::make() {
    making_.abandon();
    stale_ = !isVisible() && !playhead();
    if (stale_ || references_->references().empty()) {
        show({}, {});
        return;
    }
    const TextureSettings settings = controls_->settings();
    const GrainFormat format = grainFormatOf(settings);
    const Corpus& corpus = workspace().corpus();
    const std::shared_ptr<SoundCache> cache = workspace().cache;
    const Pool pool = sourcePool();
    const auto source = source_.work({format, pool.mask()}, [=](Progress& progress) {
        return analyseSource(corpus, pool, format, *cache, progress);
    });
    std::vector<std::function<WeightedReference(Progress&)>> readers;
    for (const TextureReference& reference : references_->references()) {
        const auto frames =
            reference.analysis->work(format, [=, paths = reference.paths, units = reference.units](Progress& progress) {
                return paths.empty()
                           ? analyseReference(corpus, units.within(corpus, Pool(corpus)), format, *cache, progress)
                           : analyseReference(paths, format, progress);
            });
        readers.emplace_back([frames, from = reference.weight, to = reference.endWeight](Progress& progress) {
            return WeightedReference{frames(progress), from, to};
        });
    }
    const auto work = [=](Progress& progress) {
        std::vector<WeightedReference> references(readers.size());
        std::ranges::transform(readers, references.begin(), [&](const auto& read) { return read(progress); });
        return std::pair(makeTexture(*source(progress), references, settings, *cache, progress), references);
    };
    const auto done = [this](std::pair<Texture, std::vector<WeightedReference>> made) {
        madeFrom_.clear();
        for (const WeightedReference& reference : made.second) {
            madeFrom_.insert(madeFrom_.end(), reference.frames->files.begin(), reference.frames->files.end());
            for (const FileProblem& problem : reference.frames->skipped) {
                made.first.notes.push_back(
                    tr("Skipped %1: %2").arg(pathText(problem.path.filename()), toQt(problem.reason)).toStdString());
            }
        }
        const QString remark = sentences(made.first.notes);
        show(std::make_shared<const Texture>(std::move(made.first)), remark);
    };
    making_ = workspace().jobs.start(tr("Making the texture"), work, done,
                                     [this](const QString& problem) { show({}, problem); });
    result_->setResult({});
    edit_->setEnabled(false);
}

void TexturePanel::show(std::shared_ptr<const Texture> texture, const QString& remark) {
    const std::optional<double> now = playhead();
    texture_ = std::move(texture);
    if (now) {
        texture_ ? play(*now) : workspace().audition.stop();
    }
    plots_->setTexture(texture_);
    remark_->setFullText(remark);
    remark_->setVisible(!remark.isEmpty());
    play_->setEnabled(texture_ != nullptr);
    edit_->setEnabled(texture_ != nullptr);
    again_->setEnabled(!references_->references().empty());
    result_->setResult(texture_ ? SoundResult{.sound = {texture_, &texture_->sound},
                                              .score = texture_->score,
                                              .name = tr("texture").toStdString(),
                                              .madeFrom = madeFrom_}
                                : SoundResult());
}

void TexturePanel::showEvent(QShowEvent* /*event*/) {
    if (stale_) {
        make();
    }
}

std::optional<double> TexturePanel::playhead() const {
    return texture_ ? workspace().audition.playhead(&texture_->sound) : std::nullopt;
}

void TexturePanel::play(double from) {
    std::vector<Cue> cues;
    cues.reserve(texture_->score.tiles.size());
    for (const Tile& tile : texture_->score.tiles) {
        cues.push_back({{tile.time, tile.grain.length}, tile.unit});
    }
    workspace().audition.playSound({texture_, &texture_->sound}, from, std::move(cues));
}

bool TexturePanel::playResult() {
    if (texture_) {
        play(0);
    }
    return texture_ != nullptr;
}

void TexturePanel::storeAsMosaic() {
    StoredMosaic mosaic;
    mosaic.score = texture_->score;
    const std::string name = unusedName(workspace().corpus().mosaics(), tr("texture").toStdString());
    if (workspace().document.apply(tr("Keep Texture"), putMosaic(name, mosaic))) {
        emit editorWanted();
    }
}

} // namespace smalti
