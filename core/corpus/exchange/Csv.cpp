#include "core/corpus/exchange/Csv.h"

#include "core/corpus/model/Groups.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace smalti {

void listUnitsAsCsv(std::ostream& out, const Corpus& corpus, std::span<const Row> rows) {
    out << "id,node,onset,duration,tag,groups";
    // The later descriptors come last, so that every column stays where the first release had it.
    const std::span<const DescriptorInfo> descriptors = allDescriptors();
    for (const DescriptorInfo& info : descriptors.first(kBasicDescriptorCount)) {
        out << ',' << info.name;
    }
    out << ",tag_name,name,file,tags,star,folder";
    for (const DescriptorInfo& info : descriptors.subspan(kBasicDescriptorCount)) {
        out << ',' << info.name;
    }
    const std::vector<ImportedColumn> imported = importedColumns(corpus);
    for (const ImportedColumn& column : imported) {
        out << ',' << column.name();
    }
    const auto writeIfMeasured = [&out](float value) { out << (isMeasured(value) ? fmt::format(",{}", value) : ","); };
    out << '\n';
    for (const Row row : rows) {
        const Unit unit = corpus.units().unit(row);
        const Node& node = corpus.node(unit.node);
        const std::span<const float> values = unit.descriptors.values;
        std::vector<std::string> tags;
        for (const TagId id : unit.tags.numbered()) {
            const std::string name = corpus.tag(id).name;
            tags.push_back(name.empty() ? std::to_string(toNumber(id)) : name);
        }
        out << fmt::format("{},{},{},{},{},{},{},{},{},{},{},{},{}", toNumber(unit.id), toNumber(unit.node),
                           unit.segment.onset, unit.segment.duration, toNumber(unit.tags.first()),
                           csvText(fmt::format("{}", fmt::join(groupNames(corpus, unit.tags), "; "))),
                           fmt::join(values.first(kBasicDescriptorCount), ","),
                           csvText(corpus.tag(unit.tags.first()).name), csvText(node.name),
                           csvText(node.file.path.string()), csvText(fmt::format("{}", fmt::join(tags, "; "))),
                           unit.tags.contains(TagId::Star) ? 1 : 0, csvText(corpus.folderOf(node.id).path));
        std::ranges::for_each(values.subspan(kBasicDescriptorCount), writeIfMeasured);
        for (const ImportedColumn& column : imported) {
            writeIfMeasured(column.at(corpus, row));
        }
        out << '\n';
    }
}

std::string csvText(std::string_view text) {
    const std::size_t first = text.find_first_not_of(' ');
    const bool formula =
        first != std::string_view::npos && std::string_view("=+-@\t\r").find(text[first]) != std::string_view::npos;
    std::string cell = formula ? "'" : "";
    if (text.find_first_of(",;\"\t\r\n") == std::string_view::npos) {
        return cell.append(text);
    }
    for (const char letter : text) {
        cell.append(letter == '"' ? 2 : 1, letter);
    }
    return '"' + cell + '"';
}

} // namespace smalti
