#pragma once

extern "C" {
#include <libavcodec/avcodec.h>
#include <libavformat/avformat.h>
#include <libavutil/avstring.h>
}

namespace smalti {

/// The functions of FFmpeg that the decoder uses. They are loaded when a file first needs them, since linking the
/// hundred libraries behind them would slow every start.
struct Ffmpeg {
    /// Null where FFmpeg's libraries are not installed.
    static const Ffmpeg* loaded();

    decltype(&av_malloc) allocate;
    decltype(&av_free) release;
    decltype(&av_strerror) errorText;
    decltype(&av_match_list) matchList;
    decltype(&av_dict_get) findEntry;
    decltype(&av_frame_get_side_data) sideData;
    decltype(&av_frame_alloc) makeFrame;
    decltype(&av_frame_free) freeFrame;
    decltype(&av_sample_fmt_is_planar) isPlanar;
    decltype(&av_get_packed_sample_fmt) packedFormat;
    decltype(&av_packet_alloc) makePacket;
    decltype(&av_packet_unref) clearPacket;
    decltype(&av_packet_free) freePacket;
    decltype(&avcodec_find_decoder) findDecoder;
    decltype(&avcodec_alloc_context3) makeCodec;
    decltype(&avcodec_parameters_to_context) setParameters;
    decltype(&avcodec_open2) openCodec;
    decltype(&avcodec_send_packet) sendPacket;
    decltype(&avcodec_receive_frame) receiveFrame;
    decltype(&avcodec_free_context) freeCodec;
    decltype(&avio_alloc_context) makeIo;
    decltype(&avio_context_free) freeIo;
    decltype(&av_probe_input_buffer2) probe;
    decltype(&avformat_alloc_context) makeFormat;
    decltype(&avformat_open_input) openInput;
    decltype(&av_read_frame) readPacket;
    decltype(&avformat_close_input) closeInput;
    decltype(&av_log_set_level) setLogLevel;
};

} // namespace smalti
