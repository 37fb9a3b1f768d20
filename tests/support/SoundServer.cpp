#include "tests/support/SoundServer.h"

#include "core/audio/io/SampleReader.h"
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

bool SoundServer::start(const QStringList& speakers) {
    speakers_ = speakers;
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"HOME", "XDG_RUNTIME_DIR", "XDG_CONFIG_HOME"}) {
        environment.insert(name, folder_.path());
    }
    server_.setProcessEnvironment(environment);
    // Without norewinds the null sink stalls its clients for a second at the start.
    const QString format = "rate=48000 format=float32le norewinds=1 channel_map=";
    const QString stereo = "front-left,front-right";
    server_.start("pulseaudio",
                  {"-n", "--daemonize=no", "--exit-idle-time=-1", "--use-pid-file=no", "--realtime=no",
                   "--high-priority=no", "--disable-shm=yes", "--log-target=null", "-L",
                   "module-null-sink sink_name=out sink_properties=device.description=Out " + format +
                       (speakers.empty() ? stereo : speakers.join(',')),
                   "-L", "module-null-sink sink_name=mic sink_properties=device.description=Mic " + format + stereo,
                   "-L", "module-native-protocol-unix auth-anonymous=1 socket=" + folder_.filePath("socket")});
    return QTest::qWaitFor([] { return run("pactl", {"set-default-sink", "out"}).status == 0; }, kServerPatienceMs) &&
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
    recorder_.start("parec", {"-d", "out.monitor", "--format=float32le", "--rate=48000", "--latency-msec=20",
                              "--channels=" + QString::number(std::max<qsizetype>(1, speakers_.size())),
                              "--channel-map=" + (speakers_.empty() ? "mono" : speakers_.join(','))});
    return QTest::qWaitFor([this] { return recorder_.bytesAvailable() > 0; }, kServerPatienceMs);
}

Sound SoundServer::hear(double seconds, const std::function<void()>& atTheStart) {
    const std::size_t channels = std::max<qsizetype>(1, speakers_.size());
    const qint64 frameBytes = static_cast<qint64>(channels) * qint64{sizeof(float)};
    recorder_.skip(recorder_.bytesAvailable() / frameBytes * frameBytes);
    atTheStart();
    const qint64 wanted = toFrames(seconds, kRate) * frameBytes;
    if (!QTest::qWaitFor([&] { return recorder_.bytesAvailable() >= wanted; },
                         kServerPatienceMs + static_cast<int>(1000 * seconds))) {
        return {kRate, std::vector<Samples>(channels)};
    }
    Samples samples(wanted / sizeof(float));
    std::memcpy(samples.data(), recorder_.read(wanted).constData(), wanted);
    return deinterleaved(samples, kRate, channels, {});
}

} // namespace smalti::test
