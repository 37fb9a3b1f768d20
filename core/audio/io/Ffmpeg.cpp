#include "core/audio/io/Ffmpeg.h"

#include "core/base/system/SharedLibrary.h"

#include <optional>

namespace smalti {
namespace {

std::optional<Ffmpeg> loadFfmpeg() {
    // libavcodec and libavutil come with it.
    const SharedLibrary library("libavformat.so." AV_STRINGIFY(LIBAVFORMAT_VERSION_MAJOR));
    bool whole = true;
    const auto bind = [&]<typename Function>(Function& function, const char* name) {
        function = reinterpret_cast<Function>(library.find(name));
        whole = whole && function != nullptr;
    };
    Ffmpeg av{};
    bind(av.allocate, "av_malloc");
    bind(av.release, "av_free");
    bind(av.errorText, "av_strerror");
    bind(av.matchList, "av_match_list");
    bind(av.findEntry, "av_dict_get");
    bind(av.sideData, "av_frame_get_side_data");
    bind(av.makeFrame, "av_frame_alloc");
    bind(av.freeFrame, "av_frame_free");
    bind(av.isPlanar, "av_sample_fmt_is_planar");
    bind(av.packedFormat, "av_get_packed_sample_fmt");
    bind(av.makePacket, "av_packet_alloc");
    bind(av.clearPacket, "av_packet_unref");
    bind(av.freePacket, "av_packet_free");
    bind(av.findDecoder, "avcodec_find_decoder");
    bind(av.makeCodec, "avcodec_alloc_context3");
    bind(av.setParameters, "avcodec_parameters_to_context");
    bind(av.openCodec, "avcodec_open2");
    bind(av.sendPacket, "avcodec_send_packet");
    bind(av.receiveFrame, "avcodec_receive_frame");
    bind(av.freeCodec, "avcodec_free_context");
    bind(av.makeIo, "avio_alloc_context");
    bind(av.freeIo, "avio_context_free");
    bind(av.probe, "av_probe_input_buffer2");
    bind(av.makeFormat, "avformat_alloc_context");
    bind(av.openInput, "avformat_open_input");
    bind(av.readPacket, "av_read_frame");
    bind(av.closeInput, "avformat_close_input");
    bind(av.setLogLevel, "av_log_set_level");
    if (!whole) {
        return std::nullopt;
    }
    av.setLogLevel(AV_LOG_QUIET);
    return av;
}

} // namespace

const Ffmpeg* Ffmpeg::loaded() {
    static const std::optional<Ffmpeg> functions = loadFfmpeg();
    return functions ? &*functions : nullptr;
}

} // namespace smalti
