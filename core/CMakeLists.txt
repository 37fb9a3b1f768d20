find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(fmt REQUIRED)
find_package(hwy REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(SQLite3 REQUIRED)
find_package(TBB REQUIRED)
find_package(Threads REQUIRED)
pkg_check_modules(ALSA IMPORTED_TARGET alsa)
pkg_check_modules(FFMPEG REQUIRED libavformat>=59.27 libavcodec libavutil) # only the headers: io/Ffmpeg.h
pkg_check_modules(FFTW REQUIRED IMPORTED_TARGET fftw3f)
pkg_check_modules(RTAUDIO REQUIRED IMPORTED_TARGET rtaudio)
pkg_check_modules(RTMIDI REQUIRED IMPORTED_TARGET rtmidi)
pkg_check_modules(LO REQUIRED IMPORTED_TARGET liblo)
pkg_check_modules(RUBBERBAND REQUIRED IMPORTED_TARGET rubberband)
pkg_check_modules(SNDFILE REQUIRED IMPORTED_TARGET GLOBAL sndfile)
pkg_check_modules(SOXR REQUIRED IMPORTED_TARGET soxr)
pkg_check_modules(XXHASH REQUIRED IMPORTED_TARGET libxxhash)

# Each folder is a library that sees the headers of the layers it is ON and no others: its include path holds a link
# to that one folder, so an include against the layering does not compile. USES are its private outside libraries.
function(smalti_layer name)
    cmake_parse_arguments(PARSE_ARGV 1 layer "" "" "ON;USES")
    file(GLOB sources CONFIGURE_DEPENDS "${name}/*.cpp")
    set(headers "${PROJECT_BINARY_DIR}/layers/${name}")
    file(MAKE_DIRECTORY "${headers}")
    file(CREATE_LINK "${CMAKE_CURRENT_SOURCE_DIR}/${name}" "${headers}/${name}" SYMBOLIC)
    add_library(smalti_${name} STATIC ${sources})
    target_include_directories(smalti_${name} PUBLIC "${headers}")
    list(TRANSFORM layer_ON PREPEND smalti_)
    target_link_libraries(smalti_${name} PUBLIC ${layer_ON} fmt::fmt PRIVATE ${layer_USES})
    target_link_libraries(smalti_core INTERFACE smalti_${name})
endfunction()

add_library(smalti_core INTERFACE)

# Highway's kernels include themselves.
set_source_files_properties(analysis/SpectrumKernels.cpp dsp/SincKernel.cpp search/BoxKernels.cpp search/Scan.cpp
    vocoder/DtwKernels.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

smalti_layer(base USES TBB::tbb hwy::hwy hwy::hwy_contrib)
smalti_layer(dsp ON base USES PkgConfig::FFTW PkgConfig::SOXR PkgConfig::RUBBERBAND hwy::hwy)
smalti_layer(io ON dsp USES PkgConfig::SNDFILE PkgConfig::XXHASH nlohmann_json::nlohmann_json ${CMAKE_DL_LIBS})
target_include_directories(smalti_io SYSTEM PRIVATE ${FFMPEG_INCLUDE_DIRS})
smalti_layer(analysis ON dsp USES hwy::hwy)
smalti_layer(diffusion ON analysis USES Eigen3::Eigen)
smalti_layer(effects ON diffusion)
smalti_layer(corpus ON io analysis effects)
smalti_layer(editing ON corpus)
smalti_layer(exchange ON editing USES nlohmann_json::nlohmann_json)
smalti_layer(store ON corpus USES SQLite::SQLite3 nlohmann_json::nlohmann_json)
smalti_layer(search ON corpus USES hwy::hwy Eigen3::Eigen)
smalti_layer(score ON corpus USES nlohmann_json::nlohmann_json)
smalti_layer(chain ON search)
smalti_layer(mosaic ON chain score USES nlohmann_json::nlohmann_json)
smalti_layer(listing ON chain exchange USES nlohmann_json::nlohmann_json)
smalti_layer(playback ON dsp USES PkgConfig::RTAUDIO Threads::Threads)
smalti_layer(distribution ON score USES Eigen3::Eigen)
smalti_layer(instrument ON score USES Eigen3::Eigen nlohmann_json::nlohmann_json)
smalti_layer(layout ON search USES nlohmann_json::nlohmann_json)
smalti_layer(perform ON layout score playback USES PkgConfig::LO PkgConfig::RTMIDI Threads::Threads)
smalti_layer(vocoder ON corpus playback USES hwy::hwy Threads::Threads)

if(SMALTI_SANITIZERS STREQUAL thread AND CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    # readerwriterqueue tells TSan of its fences only where it finds clang's way of asking for it.
    foreach(layer playback perform vocoder)
        target_compile_options(smalti_${layer} PRIVATE "-D__has_feature(x)=SMALTI_HAS_##x" -DSMALTI_HAS_thread_sanitizer -Wno-tsan)
    endforeach()
endif()

if(ALSA_FOUND)
    target_link_libraries(smalti_playback PRIVATE PkgConfig::ALSA)
    target_compile_definitions(smalti_playback PRIVATE SMALTI_HAS_ALSA)
endif()

# The installed library. It shows only what api/smalti/Smalti.h declares, so the layers stay free to change.
add_library(smalti_api SHARED api/Smalti.cpp)
target_include_directories(smalti_api PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/api>
    $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_compile_features(smalti_api PUBLIC cxx_std_17)
target_link_libraries(smalti_api PRIVATE smalti_mosaic smalti_store)
target_link_options(smalti_api PRIVATE LINKER:--exclude-libs,ALL)
set_target_properties(smalti_api PROPERTIES OUTPUT_NAME smalti EXPORT_NAME core SOVERSION 0 VERSION ${PROJECT_VERSION}
    CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
