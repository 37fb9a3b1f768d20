#include "tests/support/SoundServer.h"

#include "tests/support/Fixtures.h"

#include <cstring>

namespace smalti::test {
namespace {

constexpr int kServerPatienceMs = 20'000;

} // namespace

SoundServer::SoundServer() : formerServer_(qgetenv("PULSE_SERVER")) {
    qputenv("PULSE_SERVER", QFile::encodeName("unix:" + folder_.filePath("socket")));
}

SoundServer::~SoundServer() {
    kill();
    qputenv("PULSE_SERVER", formerServer_);
}

bool SoundServer::start() {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"HOME", "XDG_RUNTIME_DIR", "XDG_CONFIG_HOME"}) {
        environment.insert(name, folder_.path());
    }
    server_.setProcessEnvironment(environment);
    // Without norewinds the null sink stalls its clients for a second at the start.
    const QString format = "rate=48000 channels=2 format=float32le norewinds=1";
    server_.start("pulseaudio",
                  {"-n", "--daemonize=no", "--exit-idle-time=-1", "--use-pid-file=no", "--realtime=no",
                   "--high-priority=no", "--disable-shm=yes", "--log-target=null", "-L",
                   "module-null-sink sink_name=out sink_properties=device.description=Out " + format, "-L",
                   "module-null-sink sink_name=mic sink_properties=device.description=Mic " + format, "-L",
                   "module-native-protocol-unix auth-anonymous=1 socket=" + folder_.filePath("socket")});
    return QTest::qWaitFor(
               [] {
                   return run("pactl", {"set-default-sink", "out"}).status == 0;
               },
               kServerPatienceMs) &&
           run("pactl", {"set-default-source", "mic.monitor"}).status == 0;
}

void SoundServer::speak(const std::filesystem::path& file, const QStringList& options) {
    speaker_.start("paplay", options + QStringList{text(file)});
}

qsizetype SoundServer::openInputs() const {
    return run("pactl", {"list", "short", "source-outputs"}).out.count('\n') -
           (recorder_.state() == QProcess::Running ? 1 : 0);
}

void SoundServer::kill() {
    for (QProcess* process : {&speaker_, &recorder_, &server_}) {
        process->kill();
        process->waitForFinished();
    }
}

bool SoundServer::listen() {
    recorder_.start("parec",
                    {"-d", "out.monitor", "--format=float32le", "--channels=1", "--rate=48000", "--latency-msec=20"});
    return QTest::qWaitFor([this] { return recorder_.bytesAvailable() > 0; }, kServerPatienceMs);
}

Sound SoundServer::hear(double seconds, const std::function<void()>& atTheStart) {
    constexpr qint64 kSampleBytes = sizeof(float);
    recorder_.skip(recorder_.bytesAvailable() / kSampleBytes * kSampleBytes);
    atTheStart();
    const qint64 wanted = toFrames(seconds, kRate) * kSampleBytes;
    if (!QTest::qWaitFor([&] { return recorder_.bytesAvailable() >= wanted; },
                         kServerPatienceMs + static_cast<int>(1000 * seconds))) {
        return {kRate, {{}}};
    }
    Samples samples(wanted / kSampleBytes);
    std::memcpy(samples.data(), recorder_.read(wanted).constData(), wanted);
    return {kRate, {samples}};
}

} // namespace smalti::test
