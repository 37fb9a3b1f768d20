#include "core/audio/io/RiffMetadata.h"

#include "core/audio/dsp/Pitch.h"
#include "core/base/Marked.h"
#include "core/base/Text.h"

#include <pugixml.hpp>

#include <algorithm>
#include <array>
#include <bit>

namespace smalti {
namespace {

using FieldName = std::pair<std::string_view, const char*>;

constexpr std::array<FieldName, 11> kInfoFields{{{"INAM", "title"_tr},
                                                 {"ICMT", "comment"_tr},
                                                 {"IKEY", "keywords"_tr},
                                                 {"ISBJ", "subject"_tr},
                                                 {"IGNR", "genre"_tr},
                                                 {"IART", "artist"_tr},
                                                 {"IPRD", "album"_tr},
                                                 {"IENG", "engineer"_tr},
                                                 {"ISRC", "source"_tr},
                                                 {"ICRD", "date"_tr},
                                                 {"ICOP", "copyright"_tr}}};

/// Of the iXML specification, and of the USER and ASWG blocks that sound libraries add to it. In lower case.
constexpr std::array<FieldName, 23> kIxmlFields{{{"note", "comment"},
                                                 {"notes", "comment"},
                                                 {"user", "comment"},
                                                 {"description", "description"_tr},
                                                 {"bwf_description", "description"},
                                                 {"fxname", "title"},
                                                 {"tracktitle", "title"},
                                                 {"keywords", "keywords"},
                                                 {"category", "category"_tr},
                                                 {"subcategory", "category"},
                                                 {"categoryfull", "category"},
                                                 {"catid", "category"},
                                                 {"library", "library"_tr},
                                                 {"instrument", "instrument"_tr},
                                                 {"genre", "genre"},
                                                 {"inkey", "key"},
                                                 {"location", "place"_tr},
                                                 {"location_name", "place"},
                                                 {"microphone", "microphone"_tr},
                                                 {"project", "project"_tr},
                                                 {"scene", "scene"_tr},
                                                 {"take", "take"_tr},
                                                 {"tape", "tape"_tr}}};

/// A field of fixed size, which ends at its first zero.
std::string_view fieldAt(std::string_view bytes, std::size_t offset, std::size_t size) {
    const std::string_view field = bytes.substr(std::min(offset, bytes.size()), size);
    return field.substr(0, field.find('\0'));
}

/// EBU Tech 3285.
void readBroadcastChunk(std::string_view bytes, Metadata& metadata) {
    metadata.addText("description", fieldAt(bytes, 0, 256));
    metadata.addText("originator"_tr, fieldAt(bytes, 256, 32));
}

void readListChunk(std::string_view bytes, Metadata& metadata) {
    for (std::size_t at = 4; bytes.starts_with("INFO") && at + 8 <= bytes.size();) {
        const std::size_t size = littleEndianAt(bytes, at + 4);
        if (const auto* field = std::ranges::find(kInfoFields, bytes.substr(at, 4), &FieldName::first);
            field != kInfoFields.end()) {
            metadata.addText(field->second, fieldAt(bytes, at + 8, size));
        }
        at += 8 + size;
        at += at < bytes.size() && bytes[at] == 0 ? 1 : 0; // the padding of an odd size, if it is there
    }
}

class IxmlWalker : public pugi::xml_tree_walker {
public:
    explicit IxmlWalker(Metadata& metadata) : metadata_(metadata) {}

    bool for_each(pugi::xml_node& element) override {
        const std::string name = lowered(element.name());
        if (const auto* field = std::ranges::find(kIxmlFields, name, &FieldName::first); field != kIxmlFields.end()) {
            metadata_.addText(field->second, element.text().get());
        } else if (name == "name" && lowered(element.parent().name()) == "track") {
            metadata_.addText("track"_tr, element.text().get());
        } else if (name == "tempo") {
            metadata_.offerTempo(parseNumber(trimmed(element.text().get())).value_or(0));
        } else if (name == "isloop" && lowered(trimmed(element.text().get())) == "true") {
            metadata_.addText("form", "loop");
        }
        return true;
    }

private:
    Metadata& metadata_;
};

void readIxmlChunk(std::string_view bytes, Metadata& metadata) {
    // pugixml expands no entity of the document's own, and keeps what it has read before a fault.
    pugi::xml_document document;
    document.load_buffer(bytes.data(), bytes.size());
    IxmlWalker walker(metadata);
    document.traverse(walker);
}

void readSamplerChunk(std::string_view bytes, Metadata& metadata) {
    constexpr std::size_t kFirstLoop = 36;
    constexpr std::size_t kLoopSize = 24;
    const auto numberAt = [&](std::size_t offset) { return static_cast<std::int64_t>(littleEndianAt(bytes, offset)); };
    metadata.offerRootKey(numberAt(12));
    const std::size_t end = std::min(bytes.size(), kFirstLoop + littleEndianAt(bytes, 28) * kLoopSize);
    for (std::size_t loop = kFirstLoop; loop + kLoopSize <= end; loop += kLoopSize) {
        metadata.addLoop({numberAt(loop + 8), numberAt(loop + 12) + 1}); // it names the last frame that is played
    }
}

void readInstrumentChunk(std::string_view bytes, Metadata& metadata) {
    metadata.offerRootKey(static_cast<std::int64_t>(littleEndianAt(bytes, 0, 1)));
}

void readAcidChunk(std::string_view bytes, Metadata& metadata) {
    constexpr std::uint64_t kIsOneShot = 1;
    constexpr std::uint64_t kHasRoot = 2;
    const std::uint64_t flags = littleEndianAt(bytes, 0);
    if ((flags & kHasRoot) != 0) {
        const auto root = static_cast<int>(littleEndianAt(bytes, 4, 2));
        metadata.offerRootKey(root);
        // Unlike a sampler's root, which even a drum has, this one is there only if the sound has a key.
        if (root > 0 && root < 128) {
            const std::string note = nameOfKey(root);
            metadata.addText("key", note.substr(0, note.find_first_of("-0123456789")));
        }
    }
    if ((flags & kIsOneShot) != 0) {
        metadata.addText("form", "one-shot");
    } else {
        metadata.offerTempo(std::bit_cast<float>(static_cast<std::uint32_t>(littleEndianAt(bytes, 20))));
    }
}

} // namespace

void readRiffMetadata(const InputFile& input, std::span<const RiffChunk> chunks, Metadata& metadata) {
    using Reader = void (*)(std::string_view, Metadata&);
    constexpr std::array<std::pair<std::string_view, Reader>, 6> kReaders{{{"bext", readBroadcastChunk},
                                                                           {"LIST", readListChunk},
                                                                           {"iXML", readIxmlChunk},
                                                                           {"smpl", readSamplerChunk},
                                                                           {"inst", readInstrumentChunk},
                                                                           {"acid", readAcidChunk}}};
    for (const auto& [id, read] : kReaders) {
        for (const RiffChunk& chunk : chunks) {
            if (chunk.id == id) {
                read(contentOf(input, chunk), metadata);
            }
        }
    }
}

} // namespace smalti
