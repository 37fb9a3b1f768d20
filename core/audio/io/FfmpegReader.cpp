#include "core/audio/dsp/Sound.h"
#include "core/audio/io/Ffmpeg.h"
#include "core/audio/io/RiffChunks.h"
#include "core/audio/io/SampleReader.h"
#include "core/base/Translation.h"

#include <algorithm>
#include <array>
#include <cerrno>
#include <utility>

namespace smalti {
namespace {

/// Containers that hold their sound themselves. Playlists, and whatever else names other files, are not among them.
constexpr const char* kContainers =
    "wav,w64,aiff,caf,au,flac,ogg,mp3,aac,mov,asf,wv,ape,tta,tak,mpc,mpc8,matroska,ac3,eac3,amr";

template <typename Sample>
void interleave(const AVFrame& frame, bool planar, float zero, float scale, std::span<float> out) {
    const auto channels = static_cast<std::size_t>(frame.ch_layout.nb_channels);
    for (std::size_t channel = 0; channel < channels; ++channel) {
        const auto* in = reinterpret_cast<const Sample*>(frame.extended_data[planar ? channel : 0]);
        for (std::size_t i = 0; i < out.size() / channels; ++i) {
            out[i * channels + channel] = (static_cast<float>(in[planar ? i : i * channels + channel]) - zero) * scale;
        }
    }
}

/// FFmpeg's WMA decoder drops two blocks at the start, which is the delay of Microsoft's encoder. Its own encoder has a
/// delay of one, and is known by using neither a bit reservoir nor blocks of varying length.
bool isWmaByFfmpeg(const AVCodecParameters& codec) {
    const std::string_view options(reinterpret_cast<const char*>(codec.extradata),
                                   static_cast<std::size_t>(codec.extradata_size));
    constexpr std::uint64_t kOnlyCodedExponents = 1;
    return (codec.codec_id == AV_CODEC_ID_WMAV1 && littleEndianAt(options, 2, 2) == kOnlyCodedExponents) ||
           (codec.codec_id == AV_CODEC_ID_WMAV2 && littleEndianAt(options, 4, 2) == kOnlyCodedExponents);
}

class FfmpegReader : public SampleReader {
public:
    FfmpegReader(const Ffmpeg& av, const InputFile& input, const Splice& splice)
        : av_(av), input_(input), splice_(splice),
          size_(std::ssize(splice.head) + splice.end.value_or(input.size()) - splice.resumeAt) {}

    ~FfmpegReader() override {
        av_.freeFrame(&frame_);
        av_.freePacket(&packet_);
        av_.freeCodec(&codec_);
        av_.closeInput(&format_);
        if (io_ != nullptr) {
            av_.release(io_->buffer);
            av_.freeIo(&io_);
        }
    }
    FfmpegReader(const FfmpegReader&) = delete;
    FfmpegReader& operator=(const FfmpegReader&) = delete;

    /// By its content alone. Null unless it is surely one of kContainers.
    const AVInputFormat* recognise() {
        constexpr int kBufferBytes = 1 << 16;
        io_ = av_.makeIo(static_cast<unsigned char*>(av_.allocate(kBufferBytes)), kBufferBytes, 0, this, &readBytes,
                         nullptr, &seekTo);
        const AVInputFormat* kind = nullptr;
        const bool sure = io_ != nullptr && av_.probe(io_, &kind, "", nullptr, 0, 0) > AVPROBE_SCORE_RETRY;
        return sure && av_.matchList(kind->name, kContainers, ',') > 0 ? kind : nullptr;
    }

    /// Decodes the first frame, which alone tells the rate for certain. Returns FFmpeg's code, which is negative for a
    /// failure.
    int start(const AVInputFormat* kind) {
        format_ = av_.makeFormat();
        packet_ = av_.makePacket();
        frame_ = av_.makeFrame();
        if (format_ == nullptr || packet_ == nullptr || frame_ == nullptr) {
            throw std::bad_alloc();
        }
        format_->pb = io_;
        format_->io_open = [](AVFormatContext*, AVIOContext**, const char*, int, AVDictionary**) {
            return AVERROR(EPERM);
        };
        if (const int code = av_.openInput(&format_, "", kind, nullptr); code < 0) {
            return code;
        }
        for (AVStream* stream : std::span(format_->streams, format_->nb_streams)) {
            if (stream_ == nullptr && stream->codecpar->codec_type == AVMEDIA_TYPE_AUDIO) {
                stream_ = stream;
            } else {
                stream->discard = AVDISCARD_ALL;
            }
        }
        if (const int code = stream_ == nullptr ? AVERROR_STREAM_NOT_FOUND : openCodec(); code < 0) {
            return code;
        }
        waiting_ = decodeFrame() && passDelay();
        readsThroughJoins = true;
        rate = frame_->sample_rate;
        channels = frame_->ch_layout.nb_channels;
        if (const AVChannelLayout& stated = frame_->ch_layout; stated.order == AV_CHANNEL_ORDER_AMBISONIC) {
            layout.kind = ChannelLayout::Kind::AmbiX;
        } else if (stated.order == AV_CHANNEL_ORDER_NATIVE) {
            layout = layoutOfMask(stated.u.mask, channels);
        }
        const double seconds = stream_->duration > 0
                                   ? static_cast<double>(stream_->duration) * av_q2d(stream_->time_base)
                                   : static_cast<double>(format_->duration) / AV_TIME_BASE;
        statedFrames = static_cast<std::int64_t>(std::clamp(seconds * rate, 0.0, 1e18));
        if (waiting_ && std::string_view(kind->name).starts_with("mov")) {
            findMp4Padding();
        }
        return waiting_ ? 0 : AVERROR_INVALIDDATA;
    }

    std::span<float> read() override {
        if (!std::exchange(waiting_, false) && !decodeFrame()) {
            if (undecodable_ > 1) { // a tag at the end often makes one
                warnings.emplace_back(phrase("the file is damaged in places, which were left out"));
            }
            return {};
        }
        if (frame_->sample_rate != rate || frame_->ch_layout.nb_channels != channels) {
            warnings.emplace_back(phrase("its rate or channels change on the way, and it was read up to there"));
            statedFrames = 0;
            return {};
        }
        convert();
        return buffer_;
    }

    [[nodiscard]] bool cutShort(std::size_t frames) const override {
        return static_cast<std::int64_t>(frames) < statedFrames - rate / 5; // lossy codecs round their length
    }

private:
    static int readBytes(void* reader, std::uint8_t* bytes, int count) {
        auto& self = *static_cast<FfmpegReader*>(reader);
        const std::span room =
            std::as_writable_bytes(std::span(bytes, std::min<std::int64_t>(count, self.size_ - self.position_)));
        const std::int64_t pastHead = self.position_ - std::ssize(self.splice_.head);
        const std::size_t got = pastHead < 0
                                    ? self.splice_.head.copy(reinterpret_cast<char*>(bytes), count, self.position_)
                                    : self.input_.readAt(self.splice_.resumeAt + pastHead, room);
        self.position_ += static_cast<std::int64_t>(got);
        return got > 0 ? static_cast<int>(got) : AVERROR_EOF;
    }

    static std::int64_t seekTo(void* reader, std::int64_t place, int whence) {
        auto& self = *static_cast<FfmpegReader*>(reader);
        if ((whence & AVSEEK_SIZE) != 0) {
            return self.size_;
        }
        if ((whence & ~AVSEEK_FORCE) != SEEK_SET || place < 0 || place > self.size_) {
            return AVERROR(EINVAL);
        }
        self.position_ = place;
        return place;
    }

    int openCodec() {
        const AVCodec* decoder = av_.findDecoder(stream_->codecpar->codec_id);
        codec_ = decoder == nullptr ? nullptr : av_.makeCodec(decoder);
        if (codec_ == nullptr) {
            return AVERROR_DECODER_NOT_FOUND;
        }
        const int code = av_.setParameters(codec_, stream_->codecpar);
        codec_->pkt_timebase = stream_->time_base;
        codec_->flags2 |= isWmaByFfmpeg(*stream_->codecpar) ? AV_CODEC_FLAG2_SKIP_MANUAL : 0;
        return code < 0 ? code : av_.openCodec(codec_, decoder, nullptr);
    }

    /// Where the decoder has been told to leave its delay to us, passes over it, and keeps what follows its first
    /// block. False at the end.
    bool passDelay() {
        const AVFrameSideData* note = av_.sideData(frame_, AV_FRAME_DATA_SKIP_SAMPLES);
        if ((codec_->flags2 & AV_CODEC_FLAG2_SKIP_MANUAL) == 0 || note == nullptr) {
            return true;
        }
        const std::uint64_t delay = littleEndianAt({reinterpret_cast<const char*>(note->data), note->size}, 0);
        for (std::uint64_t passed = 0; passed < delay;) {
            if (passed > 0) {
                convert();
                padding.lostStart = buffer_;
            }
            passed += static_cast<std::uint64_t>(frame_->nb_samples);
            if (!decodeFrame()) {
                return false;
            }
        }
        return true;
    }

    /// FFmpeg drops the encoder's delay, but not what fills up the last block.
    void findMp4Padding() {
        constexpr std::int64_t kMostPadding = 4096; // two blocks of HE-AAC
        const double framesAUnit = rate * av_q2d(stream_->time_base);
        padding.mostExcess = kMostPadding;
        if (const AVDictionaryEntry* tag = av_.findEntry(format_->metadata, "iTunSMPB", nullptr, 0)) {
            padding.frames = framesInGaplessTag(tag->value);
        }
        if (padding.frames || stream_->duration <= 0) {
            return;
        }
        padding.frames = std::llround(std::min(1e18, static_cast<double>(stream_->duration) * framesAUnit));
        // The first packet lies before time 0 by the delay.
        const std::optional<std::int64_t> track = mp4TrackLength(input_, stream_->time_base.den);
        const double exact = (static_cast<double>(track.value_or(0)) + firstTime_.value_or(0)) * framesAUnit;
        if (std::abs(exact - static_cast<double>(*padding.frames)) <= rate / 500.0) {
            padding.frames = std::llround(exact);
        }
    }

    /// False at the end.
    bool decodeFrame() {
        while (true) {
            const int code = av_.receiveFrame(codec_, frame_);
            if (code == 0 && frame_->nb_samples > 0) {
                return true;
            }
            if (code != 0 && drained_) {
                return false;
            }
            undecodable_ += code == 0 || code == AVERROR(EAGAIN) ? 0 : 1;
            if (code != 0) {
                sendPacket();
            }
        }
    }

    void sendPacket() {
        drained_ = av_.readPacket(format_, packet_) < 0;
        if (!drained_ && !firstTime_ && packet_->stream_index == stream_->index) {
            firstTime_ = static_cast<double>(packet_->pts);
        }
        if (drained_) {
            av_.sendPacket(codec_, nullptr);
        } else if (packet_->stream_index == stream_->index && av_.sendPacket(codec_, packet_) < 0) {
            ++undecodable_;
        }
        av_.clearPacket(packet_);
    }

    void convert() {
        buffer_.resize(static_cast<std::size_t>(frame_->nb_samples) * frame_->ch_layout.nb_channels);
        const auto format = static_cast<AVSampleFormat>(frame_->format);
        const bool planar = av_.isPlanar(format) != 0;
        switch (av_.packedFormat(format)) {
        case AV_SAMPLE_FMT_U8:
            return interleave<std::uint8_t>(*frame_, planar, 128, 0x1p-7F, buffer_);
        case AV_SAMPLE_FMT_S16:
            return interleave<std::int16_t>(*frame_, planar, 0, 0x1p-15F, buffer_);
        case AV_SAMPLE_FMT_S32:
            return interleave<std::int32_t>(*frame_, planar, 0, 0x1p-31F, buffer_);
        case AV_SAMPLE_FMT_S64:
            return interleave<std::int64_t>(*frame_, planar, 0, 0x1p-63F, buffer_);
        case AV_SAMPLE_FMT_DBL:
            return interleave<double>(*frame_, planar, 0, 1, buffer_);
        default:
            return interleave<float>(*frame_, planar, 0, 1, buffer_);
        }
    }

    const Ffmpeg& av_;
    const InputFile& input_;
    Splice splice_;
    std::int64_t size_;
    std::int64_t position_ = 0;
    AVIOContext* io_ = nullptr;
    AVFormatContext* format_ = nullptr;
    AVStream* stream_ = nullptr;
    AVCodecContext* codec_ = nullptr;
    AVPacket* packet_ = nullptr;
    AVFrame* frame_ = nullptr;
    bool waiting_ = false; ///< frame_ has yet to be given out
    bool drained_ = false;
    std::optional<double> firstTime_; ///< of the first packet, in the stream's units
    std::size_t undecodable_ = 0;
    Samples buffer_;
};

} // namespace

OpenedReader openWithFfmpeg(const InputFile& input, const Splice& splice) {
    const Ffmpeg* av = Ffmpeg::loaded();
    if (av == nullptr) {
        return {};
    }
    auto reader = std::make_unique<FfmpegReader>(*av, input, splice);
    const AVInputFormat* kind = reader->recognise();
    const int code = kind == nullptr ? AVERROR_STREAM_NOT_FOUND : reader->start(kind);
    if (code == AVERROR_STREAM_NOT_FOUND) {
        return {};
    }
    if (code < 0) {
        std::array<char, AV_ERROR_MAX_STRING_SIZE> text{};
        av->errorText(code, text.data(), text.size());
        return {.problem = text.data()};
    }
    return {.reader = std::move(reader)};
}

} // namespace smalti
