#include "widgets/tools/vocoder/LiveVocoding.h"

#include "core/audio/dsp/Level.h"
#include "core/tools/piece/PieceSettings.h"
#include "core/tools/piece/ScoreResults.h"

namespace smalti {
namespace {

/// The mono `past` moved along by `fresh`.
SharedSound scrolledBy(const Sound& past, const Samples& fresh) {
    Sound sound = past;
    Samples& samples = sound.channels.front();
    samples.insert(samples.end(), fresh.begin(), fresh.end());
    samples.erase(samples.begin(), samples.begin() + std::ssize(fresh));
    return std::make_shared<const Sound>(std::move(sound));
}

} // namespace

LiveVocoding::LiveVocoding(Workspace& workspace, const ToolSession& session, QObject* parent)
    : QObject(parent), workspace_(workspace), session_(session), recorder_(new Recorder(workspace, this)),
      input_(workspace.device, workspace.audition, workspace.notices, 50,
             std::bind_front(&LiveVocoding::launch, this)) {
    connect(&input_, &LiveInput::ticked, this, &LiveVocoding::tick);
    connect(&input_, &LiveInput::activeChanged, this, [this] {
        if (!active()) {
            finish();
        }
        emit activeChanged();
    });
    connect(&session, &ToolSession::pieceChanged, this, &LiveVocoding::followPiece);
    followPiece();
}

void LiveVocoding::finish() {
    if (vocoder_) {
        take(vocoder_->poll());
    }
    recorder_->finish();
    preparing_.abandon();
    vocoder_.reset();
    palette_.reset();
}

void LiveVocoding::tick() {
    if (vocoder_) {
        take(vocoder_->poll());
    }
    emit advanced();
}

std::shared_ptr<Stream> LiveVocoding::launch(const DeviceSettings& device) {
    if (std::exchange(rate_, device.rate) != device.rate) {
        recorder_->finish();
    }
    const auto hops = static_cast<std::size_t>(kTraceSeconds * rate_ / kVocoderHop);
    const auto silence = std::make_shared<const Sound>(Sound{rate_, {Samples(hops * kVocoderHop)}});
    trace_ = {silence, silence};
    palette_.reset();
    vocoder_ = std::make_shared<LiveVocoder>(device.bufferFrames);
    prepare();
    return vocoder_;
}

void LiveVocoding::followPiece() {
    const Piece& piece = session_.piece();
    const VocoderSettings settings = settingsOf(piece, kVocoderFields);
    VocoderSettings rebalanced = std::exchange(settings_, settings);
    rebalanced.followLevel = settings.followLevel;
    rebalanced.wet = settings.wet;
    setBalance(settings);

    // The sound goes on while a palette is analysed another way, but not while it is made of other units.
    const bool otherUnits = std::exchange(stretches_, piece.result.json) != piece.result.json;
    if (otherUnits && vocoder_) {
        vocoder_->dropPalette();
        palette_.reset();
    }
    if (otherUnits || rebalanced != settings) {
        prepare();
    }
}

void LiveVocoding::setBalance(const VocoderSettings& settings) {
    if (vocoder_) {
        vocoder_->setBalance(settings.followLevel, settings.wet);
    }
}

void LiveVocoding::prepare() {
    preparing_.abandon();
    remark_.clear();
    if (!vocoder_ || !stretches_) {
        return;
    }
    const auto done = [this](std::shared_ptr<const PoolPalette> palette) {
        palette_ = std::move(palette);
        remark_ = sentences(palette_->notes(settings_));
        trace_.setBands(*palette_->palette);
        trace_.sources.resize(trace_.input->frames() / kVocoderHop * trace_.bands());
        vocoder_->use(palette_->palette, settings_);
    };
    const auto work = [rate = rate_, layout = layoutOf(settings_)](const Piece& piece, const MakeContext& context) {
        return std::make_shared<const PoolPalette>(makePalette(scoreOf(piece), rate, layout, context));
    };
    preparing_ = session_.run(tr("Analysing the palette"), work, done, [this](const QString& problem) {
        remark_ = problem.isEmpty() ? tr("Cancelled. Press Again to go on.") : problem;
    });
}

void LiveVocoding::take(const std::vector<LiveHop>& hops) {
    Samples input;
    std::array<Samples, 2> output;
    const std::size_t known = trace_.sources.size();
    for (const LiveHop& hop : hops) {
        std::ranges::copy(hop.input, std::back_inserter(input));
        std::ranges::copy(hop.output[0], std::back_inserter(output[0]));
        std::ranges::copy(hop.output[1], std::back_inserter(output[1]));
        if (palette_ && hop.palette == palette_->palette.get()) {
            trace_.addSources(*palette_, std::span(hop.places).first(trace_.bands()));
        } else {
            trace_.sources.resize(trace_.sources.size() + trace_.bands());
        }
        if (hop.held) {
            sinceHeld_.start();
        }
    }
    const auto fresh = static_cast<std::ptrdiff_t>(trace_.sources.size() - known);
    workspace_.audition.setStreamUnits({trace_.sources.end() - fresh, trace_.sources.end()});
    trace_.sources.erase(trace_.sources.begin(), trace_.sources.begin() + fresh);
    inputPeak_ = std::max(inputPeak_, peakOf(input));
    trace_.input = scrolledBy(*trace_.input, input);
    trace_.output = scrolledBy(*trace_.output, mixToMono({rate_, {output[0], output[1]}}));
    recorder_->add(std::move(output[0]), std::move(output[1]));
}

void LiveVocoding::startRecording() {
    if (vocoder_) {
        take(vocoder_->poll());
        recorder_->start(tr("vocoder take"), rate_);
    }
}

bool LiveVocoding::behind() const {
    constexpr int kShownMs = 1500;
    return sinceHeld_.isValid() && !sinceHeld_.hasExpired(kShownMs);
}

QString LiveVocoding::status() const {
    if (!workspace_.audition.streaming() || !vocoder_) {
        return tr("Waiting for the audio device…");
    }
    if (!remark_.isEmpty() || !session_.problem().isEmpty()) {
        return remark_.isEmpty() ? session_.problem() : remark_;
    }
    if (!session_.isOpen()) {
        return tr("There is no palette. Choose a pool.");
    }
    if (behind()) {
        return tr("The matching is behind, so the last choice is held. Try a smaller palette or a larger buffer.");
    }
    if (!palette_) {
        return tr("Analysing the palette…");
    }
    const QString delay = valueText(static_cast<double>(vocoder_->latency()) / rate_, Quantity::Seconds);
    return recorder_->recording()
               ? tr("Recording, %1").arg(valueText(recorder_->seconds(), Quantity::Seconds))
               : tr("Live, with a delay of %1 beside the sound card's. Headphones keep it from feeding back.")
                     .arg(delay);
}

} // namespace smalti
