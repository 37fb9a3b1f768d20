#include "core/audio/io/Encoder.h"
#include "core/base/system/File.h"
#include "core/corpus/store/Schema.h"
#include "tests/bench/Bench.h"
#include "tests/support/Fixtures.h"

#include <QProcess>
#include <fmt/format.h>
#include <fmt/ranges.h>

namespace smalti::bench {

std::filesystem::path largeCorpus(std::size_t units) {
    constexpr std::size_t kUnitsOfTheDemo = 3300;
    std::filesystem::path path =
        std::filesystem::path(SMALTI_BENCH_DATA) /
        fmt::format("{} units of {} descriptors in format {}.smalti", units, kDescriptorCount, corpusFormatVersion());
    if (!stampOf(path)) {
        // Evenly over two octaves, which lengthen the sounds by 8% on the whole.
        std::vector<double> ratios(units / kUnitsOfTheDemo * 94 / 100 + 1);
        for (std::size_t i = 0; i < ratios.size(); ++i) {
            ratios[i] = std::exp2(2 * (static_cast<double>(i) + 0.5) / static_cast<double>(ratios.size()) - 1);
        }
        std::filesystem::create_directories(path.parent_path());
        if (QProcess::execute(test::cliProgram(),
                              {"add", test::text(path), SMALTI_DEMO_SOUNDS, "--unit-ms", "100", "--transpose",
                               test::text(fmt::format("{}", fmt::join(ratios, ",")))}) != 0) {
            throw FileError(path, "it could not be made");
        }
    }
    return path;
}

std::filesystem::path shortFiles(std::size_t count) {
    std::filesystem::path folder = std::filesystem::path(SMALTI_BENCH_DATA) / fmt::format("{} files", count);
    const auto fileOf = [&](std::size_t i) {
        return folder / fmt::format("{:03}", i / 200) / fmt::format("{:05}.wav", i);
    };
    const Sound minute = minuteOfTarget();
    for (std::size_t i = stampOf(fileOf(count - 1)) ? count : 0; i < count; ++i) {
        std::filesystem::create_directories(fileOf(i).parent_path());
        encode(excerpt(minute, std::fmod(static_cast<double>(i) * 0.7371, 59), 0.2 + static_cast<double>(i % 7) / 20),
               fileOf(i), SampleFormat::Pcm16);
    }
    return folder;
}

} // namespace smalti::bench
