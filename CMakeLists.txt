cmake_minimum_required(VERSION 3.25)
project(Smalti VERSION 0.2.0 DESCRIPTION "A corpus browser and editor for composers" LANGUAGES CXX)

option(SMALTI_WARNINGS_AS_ERRORS "Fail the build on any compiler warning" OFF)
option(SMALTI_TESTS "Define the tests (target smalti-tests)" ON)
option(SMALTI_BENCHMARKS "Define the benchmarks (target smalti-bench); needs aubio, FAISS and nanoflann" OFF)
option(SMALTI_FUZZER "Define the fuzzer (target smalti-fuzz); needs clang" OFF)
set(SMALTI_SANITIZERS "" CACHE STRING "What to give to -fsanitize, such as address,undefined")
option(CMAKE_UNITY_BUILD "Compile sources in batches, which is about three times as fast from scratch" ON)
set(SMALTI_DEMO_SOUNDS "/usr/share/sonic-pi/samples" CACHE PATH "The folder that the demo corpus is made from")

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

set(CMAKE_UNITY_BUILD_BATCH_SIZE 12 CACHE STRING "Larger batches are quicker from scratch, and slower after an edit")
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
set(CMAKE_COMPILE_WARNING_AS_ERROR ${SMALTI_WARNINGS_AS_ERRORS})

add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wold-style-cast
                    -Wnon-virtual-dtor -Woverloaded-virtual -Wno-missing-field-initializers)
# No fused multiply-adds unless written out, so that a vector kernel and its plain loop give the same bits.
add_compile_options(-ffp-contract=off -fno-math-errno)

if(SMALTI_SANITIZERS)
    add_compile_options(-fsanitize=${SMALTI_SANITIZERS} -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=${SMALTI_SANITIZERS})
endif()

include(GNUInstallDirs)
find_package(PkgConfig REQUIRED)

# Makes a folder a library that sees the headers of the layers it is ON and no others. Its include path holds a link
# to that one folder, so an include against the layering does not compile. USES are its private outside libraries.
# The folder core/audio/dsp becomes the target core_audio_dsp.
function(smalti_layer folder)
    cmake_parse_arguments(PARSE_ARGV 1 layer "" "" "ON;USES")
    cmake_path(RELATIVE_PATH CMAKE_CURRENT_SOURCE_DIR BASE_DIRECTORY "${PROJECT_SOURCE_DIR}" OUTPUT_VARIABLE tree)
    string(REPLACE / _ target "${tree}/${folder}")
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${folder}/*.cpp" "${folder}/*.h")
    add_library(${target} STATIC ${sources})

    set(headers "${PROJECT_BINARY_DIR}/layers/${target}")
    set(link "${headers}/${tree}/${folder}")
    cmake_path(GET link PARENT_PATH above)
    file(MAKE_DIRECTORY "${above}")
    file(CREATE_LINK "${CMAKE_CURRENT_SOURCE_DIR}/${folder}" "${link}" SYMBOLIC)
    target_include_directories(${target} PUBLIC "${headers}")

    list(TRANSFORM layer_ON REPLACE / _)
    list(TRANSFORM layer_ON PREPEND ${tree}_)
    target_link_libraries(${target} PUBLIC ${layer_ON} PRIVATE ${layer_USES})
    target_link_libraries(smalti_${tree} INTERFACE ${target}) # smalti_core and smalti_widgets hold all their layers
endfunction()

add_subdirectory(core)

# After core, which therefore cannot use Qt.
find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets DBus PrintSupport Svg LinguistTools)
find_package(QCustomPlotQt6 QUIET)
if(NOT QCustomPlotQt6_FOUND) # only Debian gives it a CMake config, and each system names its Qt 6 build differently
    find_path(QCUSTOMPLOT_INCLUDE_DIR qcustomplot.h PATH_SUFFIXES qcustomplot-qt6 qt6 REQUIRED)
    find_library(QCUSTOMPLOT_LIBRARY NAMES QCustomPlotQt6 qcustomplot-qt6 qcustomplot_qt6 qcustomplot6 REQUIRED)
    add_library(QCustomPlotQt6::QCustomPlotQt6 UNKNOWN IMPORTED)
    set_target_properties(QCustomPlotQt6::QCustomPlotQt6 PROPERTIES IMPORTED_LOCATION "${QCUSTOMPLOT_LIBRARY}"
        INTERFACE_INCLUDE_DIRECTORIES "${QCUSTOMPLOT_INCLUDE_DIR}")
endif()
add_subdirectory(widgets)
add_subdirectory(app)
add_subdirectory(packaging)

if(SMALTI_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
