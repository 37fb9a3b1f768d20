#include "core/corpus/filter/FilterSyntax.h"

#include "core/base/Text.h"
#include "core/base/Translation.h"
#include "core/corpus/filter/FilterValues.h"

#include <algorithm>
#include <array>

namespace smalti {
namespace {

constexpr std::array<std::pair<std::string_view, FilterField>, 16> kFilterFields{{
    {"id", FilterField::Id},
    {"node", FilterField::Node},
    {"parent", FilterField::Parent},
    {"tag", FilterField::Tag},
    {"group", FilterField::Group},
    {"transposition", FilterField::Transposition},
    {"effect", FilterField::Effect},
    {"file", FilterField::File},
    {"folder", FilterField::Folder},
    {"star", FilterField::Star},
    {"tempo", FilterField::Tempo},
    {"key", FilterField::Key},
    {"type", FilterField::Type},
    {"root", FilterField::Root},
    {"onset", FilterField::Onset},
    {"duration", FilterField::Duration},
}};

/// Longer spellings come first. The last three are what word processors make of the plain ones.
constexpr std::array<std::pair<std::string_view, Relation>, 10> kRelations{{
    {"==", Relation::Equal},
    {"!=", Relation::NotEqual},
    {"<=", Relation::LessOrEqual},
    {">=", Relation::GreaterOrEqual},
    {"=", Relation::Equal},
    {"<", Relation::Less},
    {">", Relation::Greater},
    {"≠", Relation::NotEqual},
    {"≤", Relation::LessOrEqual},
    {"≥", Relation::GreaterOrEqual},
}};

constexpr std::array<std::pair<std::string_view, std::string_view>, 4> kQuotes{
    {{"\"", "\""}, {"'", "'"}, {"“", "”"}, {"‘", "’"}}};

constexpr std::array<std::string_view, 7> kBlanks{" ", "\t", "\r", "\n", "\u00A0", "\u202F", "\uFEFF"};

class FilterParser {
public:
    explicit FilterParser(std::string_view text) : text_(text) {}

    Filter parse() {
        skipBlanks();
        if (rest().empty()) {
            return {};
        }
        Filter filter = parseList(Filter::Kind::Any, 0);
        if (!rest().empty()) {
            fail(phrase("this bracket was never opened"));
        }
        return filter;
    }

private:
    [[nodiscard]] std::string_view rest() const { return text_.substr(at_); }

    /// Counted in characters rather than bytes.
    [[nodiscard]] std::size_t position() const {
        const std::string_view read = text_.substr(0, at_);
        return std::count_if(read.begin(), read.end(),
                             [](char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) != 0x80U; });
    }

    [[noreturn]] void fail(const std::string& problem) const { throw FilterError(problem, position()); }

    bool take(std::string_view token) {
        const bool found = rest().starts_with(token);
        at_ += found ? token.size() : 0;
        return found;
    }

    void skipBlanks() {
        while (std::any_of(kBlanks.begin(), kBlanks.end(), [&](std::string_view blank) { return take(blank); })) {
        }
    }

    /// The text up to the next blank, bracket or relation.
    [[nodiscard]] std::string_view peekWord() const {
        std::size_t length = 0;
        for (std::string_view ahead = rest(); !ahead.empty(); ahead.remove_prefix(1), ++length) {
            if (ahead.starts_with('(') || ahead.starts_with(')') ||
                std::any_of(kBlanks.begin(), kBlanks.end(),
                            [&](std::string_view blank) { return ahead.starts_with(blank); }) ||
                std::any_of(kRelations.begin(), kRelations.end(),
                            [&](const auto& entry) { return ahead.starts_with(entry.first); })) {
                break;
            }
        }
        return rest().substr(0, length);
    }

    bool takeKeyword(std::string_view keyword) {
        skipBlanks();
        const bool found = lowered(peekWord()) == keyword;
        at_ += found ? keyword.size() : 0;
        return found;
    }

    /// Operands with nothing between them are joined by "and".
    bool operandFollows() {
        skipBlanks();
        return !rest().empty() && !rest().starts_with(')') && lowered(peekWord()) != "or";
    }

    /// Whether the next word is the field of a comparison.
    bool relationFollows() {
        const std::size_t start = at_;
        at_ += peekWord().size();
        skipBlanks();
        const bool found =
            std::ranges::any_of(kRelations, [&](const auto& entry) { return rest().starts_with(entry.first); });
        at_ = start;
        return found;
    }

    [[nodiscard]] bool quoteFollows() const {
        return std::ranges::any_of(kQuotes, [&](const auto& quote) { return rest().starts_with(quote.first); });
    }

    Filter parseList(Filter::Kind kind, int depth) {
        const std::size_t start = at_;
        Filter list{.kind = kind};
        do {
            list.operands.push_back(kind == Filter::Kind::Any ? parseList(Filter::Kind::All, depth)
                                                              : parseOperand(depth));
        } while (kind == Filter::Kind::Any ? takeKeyword("or") : takeKeyword("and") || operandFollows());
        if (list.operands.size() == 1) {
            return std::move(list.operands.front());
        }
        list.text = trimmed(text_.substr(start, at_ - start));
        return list;
    }

    Filter parseOperand(int depth) {
        skipBlanks();
        if (depth > kDeepestFilter) {
            fail(phrase("brackets and \"not\" may nest only {} deep", kDeepestFilter));
        }
        const std::size_t start = at_;
        Filter operand;
        if (takeKeyword("not")) {
            operand.kind = Filter::Kind::Not;
            operand.operands.push_back(parseOperand(depth + 1));
        } else if (take("(")) {
            operand = parseList(Filter::Kind::Any, depth + 1);
            if (!take(")")) {
                fail(phrase("expected a closing bracket"));
            }
        } else if (quoteFollows() || (!peekWord().empty() && !relationFollows())) {
            operand.kind = Filter::Kind::Word;
            parseValue(operand.comparison);
        } else {
            operand.kind = Filter::Kind::Compare;
            parseField(operand.comparison);
            operand.comparison.relation = parseRelation();
            parseValue(operand.comparison);
            takeUnit(operand.comparison);
        }
        operand.text = trimmed(text_.substr(start, at_ - start));
        return operand;
    }

    void parseField(Comparison& comparison) {
        const std::string name = lowered(peekWord());
        const auto* field = std::find_if(kFilterFields.begin(), kFilterFields.end(),
                                         [&](const auto& entry) { return entry.first == name; });
        if (field != kFilterFields.end()) {
            comparison.field = field->second;
        } else if (const std::optional<Descriptor> descriptor = findDescriptor(name)) {
            comparison.field = FilterField::Descriptor;
            comparison.descriptor = *descriptor;
        } else if (name.empty()) {
            fail(phrase("expected a word, or a comparison such as pitch>200"));
        } else {
            comparison.field = FilterField::Imported;
            comparison.column = peekWord();
            comparison.columnPosition = position();
        }
        at_ += name.size();
    }

    Relation parseRelation() {
        skipBlanks();
        for (const auto& [spelling, relation] : kRelations) {
            if (take(spelling)) {
                return relation;
            }
        }
        fail(phrase("expected one of = != < <= > >="));
    }

    void parseValue(Comparison& comparison) {
        skipBlanks();
        comparison.valuePosition = position();
        for (const auto& [opening, closing] : kQuotes) {
            if (take(opening)) {
                comparison.value = parseQuoted(closing);
                return;
            }
        }
        comparison.value = peekWord();
        if (comparison.value.empty()) {
            fail(phrase("expected a value"));
        }
        at_ += comparison.value.size();
    }

    /// A number's unit may stand apart from it, as in "300 ms".
    void takeUnit(Comparison& comparison) {
        const std::size_t start = at_;
        skipBlanks();
        const std::string_view word = peekWord();
        const bool isUnit = parseNumber(comparison.value) && isUnitOf(comparison, word);
        comparison.value += isUnit ? word : "";
        at_ = isUnit ? at_ + word.size() : start;
    }

    /// A doubled quote stands for one.
    std::string parseQuoted(std::string_view closing) {
        std::string value;
        while (!rest().empty()) {
            if (!take(closing)) {
                value += text_[at_++];
            } else if (take(closing)) {
                value += closing;
            } else {
                return value;
            }
        }
        fail(phrase("expected a closing quote"));
    }

    std::string_view text_;
    std::size_t at_ = 0;
};

} // namespace

Filter parseFilter(std::string_view text) {
    return FilterParser(text).parse();
}

std::vector<std::string> filterFieldNames() {
    std::vector<std::string> names;
    names.reserve(kFilterFields.size() + kDescriptorCount);
    for (const auto& [name, field] : kFilterFields) {
        names.emplace_back(name);
    }
    for (const DescriptorInfo& info : allDescriptors()) {
        names.push_back(info.name);
    }
    return names;
}

std::string quotedForFilter(std::string_view value) {
    std::string quoted = "\"";
    for (const char letter : value) {
        quoted.append(letter == '"' ? 2 : 1, letter);
    }
    return quoted + '"';
}

std::string bothFilters(std::string_view one, std::string_view other) {
    one = trimmed(one);
    other = trimmed(other);
    if (one.empty() || other.empty()) {
        return std::string(one.empty() ? other : one);
    }
    const auto bracketed = [](std::string_view text) {
        return parseFilter(text).kind == Filter::Kind::Any ? fmt::format("({})", text) : std::string(text);
    };
    return bracketed(one) + " and " + bracketed(other);
}

} // namespace smalti
