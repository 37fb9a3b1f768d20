#include "core/corpus/filter/FilterCompletion.h"

#include "core/base/Text.h"
#include "core/base/Unicode.h"
#include "core/corpus/filter/FilterSyntax.h"

#include <algorithm>
#include <map>
#include <unordered_map>

namespace smalti {
namespace {

/// How often each occurs.
using WordCounts = std::map<std::string, std::size_t, std::less<>>;

constexpr std::string_view kWordBreaks = " ()=<>!";

std::string asFilterValue(const std::string& name) {
    return name.find_first_of(std::string(kWordBreaks) + "\"'") == std::string::npos ? name : quotedForFilter(name);
}

std::vector<std::string> namesIn(const std::map<TagId, Tag>& tags) {
    std::vector<std::string> names;
    std::ranges::transform(tags, std::back_inserter(names), [](const auto& entry) { return entry.second.name; });
    return names;
}

std::vector<std::string> valuesOfField(const Corpus& corpus, std::string_view field) {
    if (field == "tag" || field == "group") {
        return namesIn(field == "tag" ? corpus.tags() : corpus.groups());
    }
    std::vector<std::string> names;
    if (field == "star") {
        names = {"yes", "no"};
    } else if (field == "type") {
        names = {kFormNames.begin(), kFormNames.end()};
    } else if (field == "key") {
        for (const Node& node : corpus.nodes()) {
            names.push_back(node.traits && node.traits->key ? keyText(*node.traits->key) : "");
        }
    } else if (field == "folder") {
        std::ranges::transform(corpus.folders().all(), std::back_inserter(names), &Folder::name);
    } else if (field == "effect") {
        std::ranges::transform(corpus.nodes(), std::back_inserter(names),
                               [](const Node& node) { return node.effect ? node.effect->name : std::string(); });
    }
    return names;
}

void offerNames(WordCounts& candidates, const std::vector<std::string>& names, std::string_view prefix,
                std::size_t weight) {
    for (const std::string& name : names) {
        if (!name.empty() && searchable(name).starts_with(prefix)) {
            candidates[asFilterValue(name)] += weight;
        }
    }
}

WordCounts wordsBeginning(const Corpus& corpus, const std::string& prefix) {
    constexpr std::size_t kLongestWord = 40;
    std::unordered_map<std::string_view, std::size_t> found;
    corpus.words().forEachWord(prefix, [&](std::string_view word) {
        if (word.size() <= kLongestWord) {
            ++found[word];
        }
    });
    WordCounts candidates;
    if (found.contains(prefix)) {
        return candidates; // the word is whole, and the arrow key is wanted for the sounds
    }
    for (const auto& [word, count] : found) {
        candidates[recomposed(word)] = count;
    }
    // The composer's own names come first, and the fields last.
    offerNames(candidates, namesIn(corpus.tags()), prefix, corpus.nodes().size());
    offerNames(candidates, namesIn(corpus.groups()), prefix, corpus.nodes().size());
    std::vector<std::string> fields = filterFieldNames();
    std::ranges::transform(importedColumns(corpus), std::back_inserter(fields), &ImportedColumn::name);
    for (const std::string& field : fields) {
        // Numbered ones, such as flutter1, would crowd out the rest until their whole name is typed.
        const std::size_t letters = field.find_first_of("0123456789");
        if (field.starts_with(prefix) && (letters == std::string::npos || prefix.size() >= letters)) {
            candidates.try_emplace(field + '=', 0);
        }
    }
    return candidates;
}

} // namespace

Completions completeFilter(const Corpus& corpus, std::string_view typed) {
    constexpr std::size_t kMostCompletions = 8;
    constexpr std::size_t kLeastLetters = 2;
    Completions completions{.start = typed.find_last_of(kWordBreaks) + 1};
    const std::string prefix = searchable(typed.substr(completions.start));
    std::string_view before = trimmed(typed.substr(0, completions.start));

    WordCounts candidates;
    if (before.ends_with('=') || before.ends_with('<') || before.ends_with('>')) {
        before = trimmed(before.substr(0, before.find_last_not_of("=<>!") + 1));
        offerNames(candidates, valuesOfField(corpus, lowered(before.substr(before.find_last_of(kWordBreaks) + 1))),
                   prefix, 1);
    } else if (prefix.size() >= kLeastLetters && prefix != "or" && prefix != "and" && prefix != "not") {
        candidates = wordsBeginning(corpus, prefix);
    }

    std::vector<std::pair<std::string, std::size_t>> ranked(candidates.begin(), candidates.end());
    std::ranges::stable_sort(ranked, std::greater(), &std::pair<std::string, std::size_t>::second);
    for (const auto& [text, count] : ranked) {
        if (completions.texts.size() < kMostCompletions && searchable(text) != prefix) {
            completions.texts.push_back(text);
        }
    }
    return completions;
}

} // namespace smalti
