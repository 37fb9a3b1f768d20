#include "tests/support/LinkPeer.h"

#include "core/audio/playback/ClockStart.h"
#include "core/base/Error.h"
#include "tests/support/Fixtures.h"

// As Link's own CMake target has them.
#define LINK_PLATFORM_UNIX 1
#define LINK_PLATFORM_LINUX 1
#include <ableton/Link.hpp>

#include <QCoreApplication>
#include <QTest>

#include <fstream>

namespace smalti::test {
namespace {

constexpr double kLinkQuantum = 4;

int linesIn(const char* path) {
    std::ifstream file(path);
    return static_cast<int>(std::count(std::istreambuf_iterator<char>(file), {}, '\n'));
}

/// The variable names the namespace that the test was started in.
bool isInOwnNetwork() {
    const std::string outer = qgetenv("SMALTI_OUTER_NETWORK").toStdString();
    return !outer.empty() && outer != fs::read_symlink("/proc/self/ns/net");
}

} // namespace

bool enterOwnNetwork() {
    if (isInOwnNetwork()) {
        return true;
    }
    if (run("unshare", {"-rn", "ip", "link", "set", "lo", "up"}).status != 0) {
        QTest::qSkip("Link is tested only in a network namespace, and none can be made here", __FILE__, __LINE__);
        return false;
    }
    const QString testClass = QString(QTest::testObject()->metaObject()->className()).section("::", -1);
    const Outcome inner = run(
        "unshare", {"-rn", "env", "SMALTI_OUTER_NETWORK=" + fs::read_symlink("/proc/self/ns/net").string(), "sh", "-c",
                    "ip link set lo up && exec \"$@\"", "sh", QCoreApplication::applicationFilePath().toStdString(),
                    testClass.toStdString(), QTest::currentTestFunction()});
    for (const QString& line : (inner.out + inner.err).split('\n', Qt::SkipEmptyParts)) {
        if (inner.status != 0 || line.startsWith("QINFO")) {
            qInfo("%s", qPrintable(inner.status == 0 ? line.section("() ", 1) : line));
        }
    }
    QTest::qCompare(inner.status, 0, "its status in the namespace", "0", __FILE__, __LINE__);
    return false;
}

int udpSockets() {
    return linesIn("/proc/self/net/udp") - 1 + std::max(0, linesIn("/proc/self/net/udp6") - 1); // each has a heading
}

struct LinkPeer::State {
    explicit State(double tempo) : link(tempo) {}

    ableton::Link link;
};

LinkPeer::LinkPeer(double tempo) {
    if (!isInOwnNetwork()) {
        throw Error("a Link peer needs a network namespace of the test's own");
    }
    state_ = std::make_unique<State>(tempo);
    state_->link.enableStartStopSync(true);
    state_->link.enable(true);
    QTest::qWait(1000); // Link takes sessions that began within half a second for equally old, and lets either win
}

LinkPeer::~LinkPeer() = default;

int LinkPeer::peers() const {
    return static_cast<int>(state_->link.numPeers());
}

double LinkPeer::tempo() const {
    return state_->link.captureAppSessionState().tempo();
}

void LinkPeer::setTempo(double tempo) {
    auto session = state_->link.captureAppSessionState();
    session.setTempo(tempo, state_->link.clock().micros());
    state_->link.commitAppSessionState(session);
}

void LinkPeer::setPlaying(bool playing) {
    auto session = state_->link.captureAppSessionState();
    session.setIsPlayingAndRequestBeatAtTime(playing, state_->link.clock().micros(), 0, kLinkQuantum);
    state_->link.commitAppSessionState(session);
}

double LinkPeer::beatAt(double seconds) const {
    // A pause between reading the two clocks only ever adds to the difference.
    double ahead = std::numeric_limits<double>::max();
    for (int look = 0; look < 3; ++look) {
        const double now = steadySeconds();
        ahead = std::min(ahead, static_cast<double>(state_->link.clock().micros().count()) / 1e6 - now);
    }
    const std::chrono::microseconds time(std::llround((seconds + ahead) * 1e6));
    return state_->link.captureAppSessionState().beatAtTime(time, kLinkQuantum);
}

} // namespace smalti::test
