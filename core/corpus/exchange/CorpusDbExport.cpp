#include "core/corpus/exchange/CorpusDb.h"

#include "core/audio/effects/Registry.h"
#include "core/audio/effects/plugins/Plugin.h"
#include "core/base/Json.h"
#include "core/base/Text.h"
#include "core/base/Translation.h"
#include "core/base/system/File.h"
#include "core/corpus/exchange/Synths.h"

#include <fmt/format.h>

#include <fmt/ranges.h>
#include <set>

namespace smalti {
namespace {

using Json = nlohmann::ordered_json;

constexpr std::array kIndexColumns{"unitID", "parentID", "sfileID",  "sfRelID", "procID",
                                   "tag",    "onset",    "duration", "tRatio"};

class CorpusDbWriter {
public:
    CorpusDbWriter(const Corpus& corpus, const std::filesystem::path& path)
        : corpus_(corpus), anchor_(resolvedPath(path).parent_path().parent_path()) {
        for (const Node& node : corpus.nodes()) {
            numbers_.emplace(node.id, numbers_.size());
        }
    }

    std::string write() {
        for (const Node& node : corpus_.nodes()) {
            writeNode(node);
        }
        Json columns = Json::object();
        for (const char* name : kIndexColumns) {
            columns[std::to_string(columns.size())] = name;
        }
        Json processes = Json::object();
        for (const auto& [hash, number] : processes_) {
            processes[std::to_string(number)] = hash;
        }
        Json tags = Json::array();
        for (const auto& [id, tag] : corpus_.tags()) {
            tags.push_back({{"id", toNumber(id)}, {"name", tag.name}, {"colour", tag.colour}});
        }
        const Json descriptors{{"py/object", "corpusfeatures.Indexes"},
                               {"type", "index"},
                               {"width", kIndexColumns.size()},
                               {"numfeatures", kIndexColumns.size()},
                               {"indexmap", columns}};
        return fmt::format("{{\n\"descriptors\": {},\n\"anchorpath\": {},\n\"procmap\": {},\n\"smalti\": {},\n"
                           "\"soundfiletree\": {{\n{}\n}},\n\"corpusunits\": {{\n{}\n}}\n}}\n",
                           toJsonText(descriptors), toJsonText(anchor_.string()), toJsonText(processes),
                           toJsonText({{"tags", tags}}), fmt::join(nodes_, ",\n"), fmt::join(units_, ",\n"));
    }

    std::set<std::string> notes;

private:
    Synth synthOf(const Node& node) {
        const bool stereo = node.file.channels > 1;
        if (!node.effect) {
            return {.name = stereo ? "sampler_st_nrt" : "sampler_mn_nrt"};
        }
        if (corpus_.node(node.parent.value_or(node.id)).parent) {
            notes.insert(phrase(
                "CorpusDB has no effects under effects; they are written, but only Smalti will play them rightly"));
        }
        if (!namesPlugin(node.effect->name) && findEffect(node.effect->name) == nullptr) {
            return *node.effect;
        }
        const std::optional<Synth> synth = synthOfEffect(*node.effect, stereo);
        notes.insert(
            synth
                ? phrase("effects are written as their nearest synths, which have no mix and will not sound the same")
                : phrase("CorpusDB has nothing like \"{}\", so there it passes its input through", node.effect->name));
        return synth.value_or(Synth{.name = stereo ? "efx_thru_st" : "efx_thru_mn"});
    }

    void writeNode(const Node& node) {
        const std::size_t number = numbers_.at(node.id);
        const Node& sampler = *corpus_.lineage(node.id).front();
        const Synth synth = synthOf(node);
        const std::string hash = fmt::format("{}{:.5f}", synth.name, node.transposition);
        Json json{{"sfID", number},
                  {"uniqueID", toNumber(node.id)},
                  {"hash", hash},
                  {"tRatio", node.transposition},
                  {"channels", std::min(2, node.file.channels)},
                  {"duration", sampler.seconds * sampler.transposition},
                  {"synth", synth.name},
                  {"params", nullptr},
                  {"smalti", {{"name", node.name}}}};
        if (node.effect && node.parent) {
            json["parentID"] = numbers_.at(*node.parent);
            // CorpusDB takes the first of a list of synths, and likewise of a list of their arguments.
            Json arguments = Json::array();
            for (const auto& [key, value] : synth.parameters) {
                arguments.insert(arguments.end(), {key, value});
            }
            json["synth"] = Json::array({synth.name});
            json["params"] = Json::array({arguments});
            json["smalti"]["effect"] = node.effect->name;
            json["smalti"]["parameters"] = node.effect->parameters;
        } else {
            json["relpath"] = node.file.path.lexically_relative(anchor_ / "snd").string();
            json["path"] = node.file.path.string();
        }
        nodes_.push_back(fmt::format("\"{}\": {}", number, toJsonText(json)));

        const std::size_t process = processes_.try_emplace(hash, processes_.size()).first->second;
        std::size_t position = 0;
        for (const Unit& unit : unitsOf(corpus_, node.id)) {
            const auto run = [&](Descriptor first, std::size_t count) {
                return fmt::join(std::span(unit.descriptors.values).subspan(indexOf(first), count), ", ");
            };
            units_.push_back(fmt::format(R"("{0}": "[{0}, {1}, {2}, {3}, {4}, {5}, {6}, {7}, {8}, {9}, {10}, {11}]")",
                                         units_.size(), numbers_.at(node.parent.value_or(node.id)), number, position++,
                                         process, toNumber(unit.tags.first()), unit.segment.onset,
                                         unit.segment.duration, node.transposition, run(Descriptor::Power, 5),
                                         run(Descriptor::Mfcc1, kMfccCount), run(Descriptor::Chroma1, kChromaCount)));
        }
    }

    const Corpus& corpus_;
    std::filesystem::path anchor_; ///< CorpusDB expects json/ and snd/ in it
    std::map<NodeId, std::size_t> numbers_;
    std::map<std::string, std::size_t> processes_;
    std::vector<std::string> nodes_;
    std::vector<std::string> units_;
};

} // namespace

std::string corpusDbJson(const Corpus& corpus, const std::filesystem::path& path, std::vector<std::string>& notes) {
    CorpusDbWriter writer(corpus, path);
    std::string text = writer.write();
    notes.insert(notes.end(), writer.notes.begin(), writer.notes.end());
    if (std::ranges::any_of(corpus.units().tags(),
                            [](TagList tags) { return tags.numbered().size() > 1 || tags.contains(TagId::Star); })) {
        notes.push_back(phrase("CorpusDB holds one tag for each unit, so only the first is kept, and no star"));
    }
    if (!corpus.groups().empty()) {
        notes.push_back(
            phrase("CorpusDB cannot hold groups, so {} left out", counted(corpus.groups().size(), "group")));
    }
    notes.emplace_back(phrase(
        "mosaics, ids, hidden sounds and the way of cutting are not kept; names, colours and exact effect settings "
        "are kept for Smalti alone; the power, MFCC and chroma values are Smalti's, which CorpusDB cannot compare with "
        "its own"));
    return text;
}

} // namespace smalti
