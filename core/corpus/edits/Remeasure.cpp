#include "core/corpus/edits/Remeasure.h"

#include "core/audio/analysis/Describer.h"
#include "core/base/Parallel.h"
#include "core/corpus/import/StreamedSignal.h"
#include "core/corpus/sounds/SourceSound.h"

#include <algorithm>

namespace smalti {
namespace {

/// A sampler node is streamed, as when it was added, so that hours of sound need little memory. The node learns its
/// file's samples on the way.
AnalysisSignal signalToMeasure(const EditContext& context, Node& node) {
    if (node.parent) {
        if (node.file.samplesHash.empty() && holdsContent(node.file.path, node.file, context.progress)) {
            node.file.samplesHash = samplesHashOf(node.file.path, context.progress);
        }
        return signalOfRecipe(recipeOf(context.corpus, node.id), context.cache, context.progress);
    }
    StreamedSignal source = streamSignal(node.file.path, node.file.reading, node.transposition, context.progress);
    if (source.file.hash != node.file.hash && source.file.samplesHash != node.file.samplesHash) {
        requireContent(node.file, context.progress);
    }
    node.file.samplesHash = source.file.samplesHash;
    return std::move(source.signal);
}

Edit remeasureSound(const EditContext& context, const OutdatedSound& sound, const Needs& needs) {
    Node node = context.corpus.node(sound.node);
    const AnalysisSignal signal = signalToMeasure(context, node);
    Edit edit;
    if (needs.traits && !node.traits) {
        if (!node.parent && !node.metadata) {
            node.metadata = Shared(readMetadata(node.file.path));
        }
        node.traits = traitsOf(node, signal, context.progress);
        edit.putNodes.push_back(std::move(node));
    }
    edit.remeasured.resize(sound.rows.size());
    parallelFor(sound.rows.size(), [&](std::size_t i) {
        context.progress.throwIfCancelled();
        Unit& unit = edit.remeasured[i] = context.corpus.units().unit(sound.rows[i]);
        const DescriptorValues fresh = describeSegment(signal, unit.segment, unit.outdated & needs.families);
        std::ranges::transform(fresh.values, unit.descriptors.values, unit.descriptors.values.begin(),
                               [](float measured, float before) { return isMeasured(measured) ? measured : before; });
        unit.outdated &= ~needs.families;
    });
    return edit;
}

} // namespace

std::vector<OutdatedSound> outdatedSounds(const Corpus& corpus, const Needs& needs, const Pool* among) {
    const UnitTable& units = corpus.units();
    const auto lacksTraits = [&](const Node& node) { return needs.traits && !node.traits && !node.missing; };
    if ((units.anyOutdated() & needs.families).none() &&
        (!needs.traits || std::ranges::none_of(corpus.nodes(), lacksTraits))) {
        return {};
    }
    std::vector<std::vector<Row>> rowsOfNode(corpus.nodes().size());
    std::vector<bool> counts(corpus.nodes().size(), among == nullptr);
    for (Row row = 0, place = 0; row < units.size(); ++row) {
        if (row == 0 || units.nodes()[row] != units.nodes()[row - 1]) {
            place = corpus.nodes().placeOf(units.nodes()[row]);
        }
        if (among != nullptr && !among->contains(row)) {
            continue;
        }
        counts[place] = true;
        if ((units.outdated()[row] & needs.families).any()) {
            rowsOfNode[place].push_back(row);
        }
    }
    std::vector<OutdatedSound> sounds;
    for (std::size_t place = 0; place < rowsOfNode.size(); ++place) {
        const Node& node = corpus.nodes()[place];
        if (counts[place] && !node.missing && (lacksTraits(node) || !rowsOfNode[place].empty())) {
            sounds.push_back({node.id, std::move(rowsOfNode[place])});
        }
    }
    return sounds;
}

std::span<const OutdatedSound> firstBatchOf(const Corpus& corpus, std::span<const OutdatedSound> sounds) {
    constexpr double kMostSeconds = 1'200;
    constexpr std::size_t kMostSounds = 1'000;
    std::size_t count = 0;
    for (double seconds = 0; count < std::min(sounds.size(), kMostSounds) && seconds < kMostSeconds; ++count) {
        seconds += corpus.node(sounds[count].node).seconds;
    }
    return sounds.first(count);
}

Edit remeasure(const EditContext& context, std::span<const OutdatedSound> sounds, const Needs& needs,
               std::vector<FileProblem>& unread) {
    Edit all;
    context.progress.begin(sounds.size());
    parallelInOrder(sounds.size(), [&](std::size_t i) -> std::function<void()> {
        context.progress.throwIfCancelled();
        const auto passOver = [&unread,
                               path = context.corpus.node(sounds[i].node).file.path](const std::string& reason) {
            return [&unread, problem = FileProblem{path, reason}] { unread.push_back(problem); };
        };
        try {
            const auto edit = std::make_shared<Edit>(remeasureSound(context, sounds[i], needs));
            context.progress.advance();
            return [&all, edit] { all.merge(std::move(*edit)); };
        } catch (const FileError& error) {
            return passOver(error.reason());
        } catch (const Error& error) {
            return passOver(error.what());
        }
    });
    return all;
}

Edit stillOutdatedPart(Edit edit, const Corpus& base, const Corpus& now) {
    Edit kept{.remeasured = std::move(edit.remeasured)};
    // Whatever changes a unit's sound or its boundaries measures it too.
    std::erase_if(kept.remeasured, [&](const Unit& unit) {
        const std::optional<Row> row = now.units().rowOf(unit.id);
        return !row || now.units().outdated()[*row].none() || now.units().segments()[*row] != unit.segment;
    });
    for (const Node& measured : edit.putNodes) {
        const Node* node = now.findNode(measured.id);
        if (node != nullptr && !node->traits && recipeOf(now, node->id).key() == recipeOf(base, node->id).key()) {
            Node& put = kept.putNodes.emplace_back(*node);
            put.traits = measured.traits;
            put.file.samplesHash = measured.file.samplesHash;
            put.metadata = put.metadata ? put.metadata : measured.metadata;
        }
    }
    return kept;
}

} // namespace smalti
