find_package(AbletonLink REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(fmt REQUIRED)
find_package(hwy REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(SQLite3 REQUIRED)
find_package(TBB REQUIRED)
find_package(Threads REQUIRED)
pkg_check_modules(ALSA IMPORTED_TARGET alsa)
pkg_check_modules(FFMPEG REQUIRED libavformat>=59.27 libavcodec libavutil) # only the headers: audio/io/Ffmpeg.h
pkg_check_modules(FFTW REQUIRED IMPORTED_TARGET fftw3f)
pkg_check_modules(JACK REQUIRED IMPORTED_TARGET GLOBAL jack)
pkg_check_modules(LILV REQUIRED IMPORTED_TARGET GLOBAL lilv-0>=0.24.6)
pkg_check_modules(MYSOFA REQUIRED IMPORTED_TARGET libmysofa)
pkg_check_modules(PULSE REQUIRED IMPORTED_TARGET libpulse libpulse-simple)
pkg_check_modules(RTAUDIO REQUIRED IMPORTED_TARGET rtaudio)
pkg_check_modules(RTMIDI REQUIRED IMPORTED_TARGET rtmidi)
pkg_check_modules(LO REQUIRED IMPORTED_TARGET liblo)
pkg_check_modules(RUBBERBAND REQUIRED IMPORTED_TARGET rubberband)
pkg_check_modules(SNDFILE REQUIRED IMPORTED_TARGET GLOBAL sndfile)
pkg_check_modules(SOXR REQUIRED IMPORTED_TARGET soxr)
pkg_check_modules(OGG REQUIRED IMPORTED_TARGET ogg)
pkg_check_modules(PUGIXML REQUIRED IMPORTED_TARGET pugixml)
pkg_check_modules(TAGLIB REQUIRED IMPORTED_TARGET taglib>=1.12)
pkg_check_modules(UTF8PROC REQUIRED IMPORTED_TARGET libutf8proc)
pkg_check_modules(XXHASH REQUIRED IMPORTED_TARGET libxxhash)

add_library(smalti_core INTERFACE)

# Highway's kernels include themselves.
file(GLOB_RECURSE kernels CONFIGURE_DEPENDS *Kernel.cpp *Kernels.cpp Scan.cpp)
set_source_files_properties(${kernels} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

# One precompiled header for every layer. It has a target of its own, which takes no library's definitions.
add_compile_options(-pthread) # some libraries bring it, and the header must be compiled like its users
file(CONFIGURE OUTPUT empty.cpp CONTENT "")
add_library(smalti_core_headers OBJECT "${CMAKE_CURRENT_BINARY_DIR}/empty.cpp")
target_link_libraries(smalti_core_headers PRIVATE fmt::fmt nlohmann_json::nlohmann_json)
target_precompile_headers(smalti_core_headers PRIVATE <algorithm> <chrono> <complex> <filesystem> <functional> <map>
    <mutex> <numeric> <ranges> <set> <thread> <fmt/format.h> <fmt/ranges.h> <nlohmann/json.hpp>)

function(smalti_core_layer folder)
    smalti_layer(${folder} ${ARGN})
    string(REPLACE / _ target "core/${folder}")
    target_precompile_headers(${target} REUSE_FROM smalti_core_headers)
endfunction()

smalti_core_layer(base USES TBB::tbb hwy::hwy hwy::hwy_contrib PkgConfig::UTF8PROC PkgConfig::XXHASH Threads::Threads ${CMAKE_DL_LIBS})
target_link_libraries(core_base PUBLIC fmt::fmt nlohmann_json::nlohmann_json)

smalti_core_layer(audio/dsp ON base USES PkgConfig::FFTW PkgConfig::SOXR PkgConfig::RUBBERBAND hwy::hwy Eigen3::Eigen)
smalti_core_layer(audio/io ON audio/dsp USES PkgConfig::SNDFILE PkgConfig::OGG PkgConfig::TAGLIB PkgConfig::PUGIXML PkgConfig::XXHASH)
target_include_directories(core_audio_io SYSTEM PRIVATE ${FFMPEG_INCLUDE_DIRS})
smalti_core_layer(audio/analysis ON audio/dsp USES hwy::hwy Eigen3::Eigen)
smalti_core_layer(audio/effects ON audio/analysis USES Eigen3::Eigen)
smalti_core_layer(audio/space ON audio/dsp USES PkgConfig::MYSOFA Eigen3::Eigen)
smalti_core_layer(audio/playback ON audio/space USES PkgConfig::RTAUDIO PkgConfig::JACK PkgConfig::PULSE Threads::Threads)

smalti_core_layer(corpus/model ON audio/io audio/effects)
smalti_core_layer(corpus/sounds ON corpus/model)
smalti_core_layer(corpus/filter ON corpus/sounds)
smalti_core_layer(corpus/import ON corpus/sounds)
smalti_core_layer(corpus/edits ON corpus/filter corpus/import)
smalti_core_layer(corpus/store ON corpus/sounds USES SQLite::SQLite3)
smalti_core_layer(corpus/exchange ON corpus/edits)

smalti_core_layer(query/neighbours ON corpus/filter USES hwy::hwy Eigen3::Eigen)
smalti_core_layer(query/stages ON query/neighbours)
smalti_core_layer(query/layout ON query/neighbours USES hwy::hwy)
smalti_core_layer(query/suggestions ON query/neighbours USES Eigen3::Eigen)

smalti_core_layer(score ON corpus/filter audio/space USES PkgConfig::PUGIXML)

smalti_core_layer(tools/piece ON score query/layout)
smalti_core_layer(tools/mosaic ON tools/piece query/stages audio/playback USES hwy::hwy Eigen3::Eigen Threads::Threads)
smalti_core_layer(tools/texture ON tools/piece USES Eigen3::Eigen)
smalti_core_layer(tools/vocoder ON tools/piece audio/playback USES hwy::hwy Threads::Threads)
smalti_core_layer(tools/diffusion ON tools/piece)
smalti_core_layer(tools/instrument ON tools/piece USES Eigen3::Eigen)
smalti_core_layer(tools/perform ON tools/piece audio/playback USES PkgConfig::LO PkgConfig::RTMIDI PkgConfig::JACK Ableton::Link
    Threads::Threads)
smalti_core_layer(tools/registry ON tools/mosaic tools/texture tools/vocoder tools/diffusion tools/instrument tools/perform)

if(SMALTI_SANITIZERS STREQUAL thread AND CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    # readerwriterqueue tells TSan of its fences only where it finds clang's way of asking for it.
    foreach(layer audio_playback tools_mosaic tools_perform tools_vocoder)
        target_compile_options(core_${layer} PRIVATE "-D__has_feature(x)=SMALTI_HAS_##x" -DSMALTI_HAS_thread_sanitizer -Wno-tsan)
    endforeach()
endif()

if(ALSA_FOUND)
    target_link_libraries(core_audio_playback PRIVATE PkgConfig::ALSA)
    target_compile_definitions(core_audio_playback PRIVATE SMALTI_HAS_ALSA)
endif()

# The inside of smalti-lv2-host. It is no layer, so that lilv and the plug-ins stay out of every other program.
file(GLOB lv2_sources CONFIGURE_DEPENDS audio/lv2/*.cpp)
add_library(smalti_lv2 STATIC ${lv2_sources})
target_include_directories(smalti_lv2 PUBLIC "${PROJECT_SOURCE_DIR}")
target_link_libraries(smalti_lv2 PUBLIC core_base PRIVATE PkgConfig::LILV)

# The effects find that program relative to their own code, so that an installation can be moved.
set(host_folder "${CMAKE_INSTALL_FULL_LIBEXECDIR}/smalti")
cmake_path(RELATIVE_PATH host_folder BASE_DIRECTORY "${CMAKE_INSTALL_FULL_BINDIR}" OUTPUT_VARIABLE host_from_program)
cmake_path(RELATIVE_PATH host_folder BASE_DIRECTORY "${CMAKE_INSTALL_FULL_LIBDIR}" OUTPUT_VARIABLE host_from_library)
target_compile_definitions(core_audio_effects PRIVATE SMALTI_HOST_FROM_PROGRAM="${host_from_program}"
    SMALTI_HOST_FROM_LIBRARY="${host_from_library}" SMALTI_ARCHITECTURE="${CMAKE_LIBRARY_ARCHITECTURE}")

# The installed library. It shows only what api/smalti/Smalti.h declares, so the layers stay free to change.
add_library(smalti_api SHARED api/Smalti.cpp)
target_include_directories(smalti_api PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/api>
    $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_compile_features(smalti_api PUBLIC cxx_std_17)
target_link_libraries(smalti_api PRIVATE core_tools_mosaic core_corpus_store core_corpus_edits)
target_link_options(smalti_api PRIVATE LINKER:--exclude-libs,ALL)
set_target_properties(smalti_api PROPERTIES OUTPUT_NAME smalti EXPORT_NAME core SOVERSION 0 VERSION ${PROJECT_VERSION}
    CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
