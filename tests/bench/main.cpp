#include "tests/bench/Bench.h"

#include "core/base/Parallel.h"
#include "tests/support/Runner.h"
#include "widgets/window/Application.h"

#include <QApplication>

#include <cstdio>

int main(int argc, char** argv) {
    using namespace smalti;
    static_cast<void>(std::setvbuf(stdout, nullptr, _IONBF, 0)); // so that it prints as it goes, into a pipe too
    test::isolateProcess();
    const QApplication application(argc, argv);
    prepareApplication();
    const QStringList wanted = QApplication::arguments().mid(1);
    const auto isWanted = [&](const char* name) { return wanted.isEmpty() || wanted.contains(name); };
    const std::vector<std::pair<const char*, void (*)()>> againstPeers{{"mfcc", bench::benchMfcc},
                                                                       {"search", bench::benchSearch},
                                                                       {"dots", bench::benchDots},
                                                                       {"vocoder", bench::benchVocoder},
                                                                       {"instrument", bench::benchInstrument}};
    const std::vector<std::pair<const char*, void (*)()>> onAllCores{
        {"mosaic", bench::benchMosaic},   {"texture", bench::benchTexture}, {"diffusion", bench::benchDiffusion},
        {"perform", bench::benchPerform}, {"add", bench::benchAdd},         {"scale", bench::benchScale},
        {"window", bench::benchWindow},   {"browse", bench::benchBrowse},   {"live", bench::benchLive},
        {"ear", bench::benchEar},         {"harmony", bench::benchHarmony}, {"tiles", bench::benchTiles},
        {"long", bench::benchLong}};
    try {
        for (const auto& [name, run] : againstPeers) {
            if (isWanted(name)) {
                bench::beginBenchmark(name);
                const ThreadLimit oneThread(1);
                run();
            }
        }
        for (const auto& [name, run] : onAllCores) {
            if (isWanted(name)) {
                bench::beginBenchmark(name);
                run();
            }
        }
        bench::printMisses();
        return 0;
    } catch (const std::exception& failure) {
        qCritical("smalti-bench: %s", failure.what());
        return 1;
    }
}
