#include "core/corpus/store/NodeTexts.h"

#include <nlohmann/json.hpp>

namespace smalti {

std::string cutToText(const Segmentation& segmentation, std::optional<SegmentMethod> chosen) {
    nlohmann::json json{{"method", infoOf(segmentation.method).key}};
    for (const auto& field : kSegmentationFields) {
        json[field.parameter.key] = segmentation.*field.member;
    }
    if (chosen) {
        json["chosen"] = infoOf(*chosen).key;
    }
    return json.dump();
}

StoredCut cutFromText(const std::string& text) {
    const auto json = nlohmann::json::parse(text);
    Segmentation segmentation{.method = findSegmentMethod(json.value("method", "")).value_or(SegmentMethod::Onset)};
    for (const auto& field : kSegmentationFields) {
        segmentation.*field.member = json.value(field.parameter.key, field.parameter.initial);
    }
    return {segmentation, findSegmentMethod(json.value("chosen", ""))};
}

std::optional<std::string> metadataToText(const Shared<Metadata>& metadata) {
    if (!metadata) {
        return std::nullopt;
    }
    nlohmann::json json = nlohmann::json::object();
    for (const auto& [name, text] : metadata->texts) {
        json["texts"].push_back(nlohmann::json::array({name, text}));
    }
    for (const Metadata::Loop loop : metadata->loops) {
        json["loops"].push_back({loop.start, loop.end});
    }
    if (const std::optional<int> root = metadata->rootKey) {
        json["root"] = *root;
    }
    if (const std::optional<double> tempo = metadata->tempo) {
        json["tempo"] = *tempo;
    }
    return json.dump();
}

Shared<Metadata> metadataFromText(const std::string& text) {
    Metadata metadata;
    try {
        const auto json = nlohmann::json::parse(text);
        for (const nlohmann::json& entry : json.value("texts", nlohmann::json::array())) {
            metadata.addText(entry.at(0).get<std::string>(), entry.at(1).get<std::string>());
        }
        for (const nlohmann::json& loop : json.value("loops", nlohmann::json::array())) {
            metadata.addLoop({loop.at(0).get<std::int64_t>(), loop.at(1).get<std::int64_t>()});
        }
        metadata.offerRootKey(json.value("root", 0));
        metadata.offerTempo(json.value("tempo", 0.0));
    } catch (const nlohmann::json::exception&) {
        return {};
    }
    return Shared(std::move(metadata));
}

std::optional<std::string> traitsToText(const std::optional<SoundTraits>& traits) {
    if (!traits) {
        return std::nullopt;
    }
    return nlohmann::json{{"version", SoundTraits::kVersion},
                          {"tempo", traits->tempo.value_or(0)},
                          {"key", traits->key ? keyText(*traits->key) : ""},
                          {"form", nameOf(traits->form)},
                          {"stated", {traits->tempoStated, traits->keyStated, traits->formStated}}}
        .dump();
}

std::optional<SoundTraits> traitsFromText(const std::string& text) {
    if (text.empty()) {
        return std::nullopt;
    }
    try {
        const auto json = nlohmann::json::parse(text);
        const std::optional<Form> form = findForm(json.at("form").get<std::string>());
        if (json.at("version").get<std::int64_t>() < SoundTraits::kVersion || !form) {
            return std::nullopt;
        }
        const auto tempo = json.at("tempo").get<double>();
        const auto stated = json.at("stated").get<std::array<bool, 3>>();
        const Traits traits{tempo > 0 ? std::optional(tempo) : std::nullopt,
                            parseKey(json.at("key").get<std::string>()), *form};
        return SoundTraits{traits, stated[0], stated[1], stated[2]};
    } catch (const nlohmann::json::exception&) {
        return std::nullopt;
    }
}

} // namespace smalti
