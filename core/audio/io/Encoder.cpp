#include "core/audio/io/Encoder.h"

namespace smalti {
namespace {

constexpr std::int64_t kEncodedBlockFrames = 1 << 17;

} // namespace

std::vector<std::string> encode(const Sound& sound, const std::filesystem::path& path, SampleFormat format,
                                const Progress& progress) {
    SoundWriter writer(path, sound, format);
    for (std::int64_t start = 0; start < sound.wholeFrames(); start += kEncodedBlockFrames) {
        progress.throwIfCancelled();
        writer.append(sound, {start, start + kEncodedBlockFrames});
    }
    writer.finish();
    return writer.warnings(path);
}

std::vector<std::string> encode(const SoundSource& source, const std::filesystem::path& path,
                                std::optional<SampleFormat> format, const std::filesystem::path& shownPath,
                                const Progress& progress) {
    const SharedSound shape = source.read({}, progress);
    std::optional<SoundWriter> writer(std::in_place, path, *shape, format.value_or(SampleFormat::Pcm24));
    for (std::int64_t start = 0; start < shape->wholeFrames();) {
        progress.throwIfCancelled();
        const FrameRange block{start, start + kEncodedBlockFrames};
        writer->append(shape->isWhole() ? *shape : *source.read(block, progress), block);
        start = block.end;
        if (!format && writer->clipped()) {
            writer.emplace(path, *shape, SampleFormat::Float);
            start = 0;
        }
    }
    writer->finish();
    return writer->warnings(shownPath);
}

} // namespace smalti
