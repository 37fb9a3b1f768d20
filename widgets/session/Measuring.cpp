#include "widgets/session/Measuring.h"

#include "core/corpus/edits/Remeasure.h"
#include "widgets/kit/controls/Words.h"

namespace smalti {

Measuring::Measuring(Document& document, const Editor& editor, Jobs& jobs, Notices& notices,
                     std::shared_ptr<SoundCache> cache)
    : document_(document), editor_(editor), jobs_(jobs), notices_(notices), cache_(std::move(cache)) {
    connect(&document, &Document::changed, this, &Measuring::follow);
    connect(&editor, &Editor::idle, this, &Measuring::goOn);
}

void Measuring::follow(const Change& change) {
    if (change.opened) {
        job_.abandon();
        unreadable_.clear();
        problems_.clear();
        stopped_ = false;
    }
    std::erase_if(unreadable_, [this](NodeId id) {
        const Node* node = document_.corpus().findNode(id);
        return node == nullptr || node->missing;
    });
    if (change.nodes || change.units || change.descriptors) { // Undo, or finding a file, can bring more to do
        goOn();
    }
}

void Measuring::goOn() {
    // A long edit would have to start again whenever a batch changed one of its sounds.
    if (stopped_ || job_.running() || editor_.busy()) {
        return;
    }
    const Corpus base = document_.corpus();
    std::vector<OutdatedSound> sounds = outdatedSounds(base, kAllNeeds);
    std::erase_if(sounds, [this](const OutdatedSound& sound) { return unreadable_.contains(sound.node); });
    if (sounds.empty()) {
        return;
    }
    const std::size_t inBatch = firstBatchOf(base, sounds).size();
    const auto later = static_cast<int>(sounds.size() - inBatch);
    const QString title = later > 0 ? tr("Measuring (%Ln more sound(s) to follow)", nullptr, later) : tr("Measuring");
    sounds.resize(inBatch);
    const auto work = [base, sounds = std::move(sounds), cache = cache_](Progress& progress) {
        Batch batch;
        batch.edit = remeasure({base, *cache, progress}, sounds, kAllNeeds, batch.unread);
        std::set<NodeId> measured;
        std::ranges::transform(batch.edit.putNodes, std::inserter(measured, measured.end()), &Node::id);
        std::ranges::transform(batch.edit.remeasured, std::inserter(measured, measured.end()), &Unit::node);
        for (const OutdatedSound& sound : sounds) {
            if (!measured.contains(sound.node)) {
                batch.passedOver.push_back(sound.node);
            }
        }
        return batch;
    };
    const auto failed = [this](const QString& problem) {
        stopped_ = true;
        problem.isEmpty() ? notices_.mention(tr("The rest will be measured when the corpus is next opened."))
                          : notices_.warn(problem);
    };
    job_ = jobs_.start(title, work, [this, base](Batch batch) { takeIn(base, std::move(batch)); }, failed);
}

void Measuring::takeIn(const Corpus& base, Batch batch) {
    unreadable_.insert(batch.passedOver.begin(), batch.passedOver.end());
    for (const FileProblem& problem : batch.unread) {
        if (stampOf(problem.path)) { // missing files have a notice of their own
            problems_ << pathText(problem.path) + ": " + toQt(problem.reason);
        }
    }
    document_.noteMeasured(stillOutdatedPart(std::move(batch.edit), base, document_.corpus()));
    goOn();
    if (!job_.running() && !problems_.isEmpty()) {
        const auto count = static_cast<int>(problems_.size());
        notices_.post({.text = tr("%Ln sound(s) could not be measured again. They keep the descriptors that they had.",
                                  nullptr, count),
                       .details = std::exchange(problems_, {})});
    }
}

} // namespace smalti
