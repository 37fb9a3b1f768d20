find_package(Qt6 REQUIRED COMPONENTS Test)
find_package(Eigen3 REQUIRED NO_MODULE)
find_package(hwy REQUIRED)

if(Qt6_VERSION VERSION_GREATER_EQUAL 6.8)
    add_compile_options(-Wno-conversion) # its own QTRY macros narrow their timeout
endif()

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
add_library(smalti_test_support STATIC EXCLUDE_FROM_ALL ${support_sources})
target_include_directories(smalti_test_support PUBLIC "${PROJECT_SOURCE_DIR}")
target_link_libraries(smalti_test_support PUBLIC smalti_core Qt6::Test PRIVATE PkgConfig::SNDFILE PkgConfig::JACK)
target_compile_options(smalti_test_support PRIVATE -O1)
target_precompile_headers(smalti_test_support PRIVATE <QTest>)
target_compile_definitions(smalti_test_support PRIVATE
    SMALTI_DEMO_SOUNDS="${SMALTI_DEMO_SOUNDS}" SMALTI_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
    SMALTI_CLI="$<TARGET_FILE:smalti-cli>")

# The code of the LV2 plug-ins that support/TestPlugins makes a bundle of. Their header comes with lilv.
add_library(smalti-test-plugins MODULE EXCLUDE_FROM_ALL lv2/plugins.cpp)
target_link_libraries(smalti-test-plugins PRIVATE PkgConfig::LILV)
set_target_properties(smalti-test-plugins PROPERTIES PREFIX "" LIBRARY_OUTPUT_DIRECTORY "${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")

add_custom_target(smalti-tests)
set(patience 300)
if(SMALTI_SANITIZERS)
    set(patience 1800)
endif()

# One program for each group of folders, and one CTest entry for each file named *Test.cpp in them.
function(smalti_test_program name)
    cmake_parse_arguments(PARSE_ARGV 1 tests "" "" "FOLDERS;USES;PRECOMPILE")
    list(TRANSFORM tests_FOLDERS APPEND "/*.cpp" OUTPUT_VARIABLE patterns)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${patterns})
    add_executable(${name} EXCLUDE_FROM_ALL ${sources})
    set_target_properties(${name} PROPERTIES AUTOMOC ON)
    target_link_libraries(${name} PRIVATE smalti_test_support ${tests_USES})
    target_compile_options(${name} PRIVATE -O0) # the time goes in the product, so build for a quick compile
    target_precompile_headers(${name} PRIVATE <QTest> ${tests_PRECOMPILE})
    add_dependencies(${name} smalti-cli smalti-test-plugins)
    add_dependencies(smalti-tests ${name})
    list(FILTER sources INCLUDE REGEX "Test\\.cpp$")
    foreach(source IN LISTS sources)
        cmake_path(GET source STEM class)
        set(display)
        if(class STREQUAL RoutineTest) # a drag between windows needs a window system
            set(display xvfb-run -a -s "-screen 0 1600x900x24" env SMALTI_OWN_DISPLAY=1)
        endif()
        add_test(NAME ${class} COMMAND ${display} $<TARGET_FILE:${name}> ${class})
        set_tests_properties(${class} PROPERTIES TIMEOUT ${patience})
        # RoutineTest's imports would starve a test that listens in real time, and any test might starve ConcertTest's server.
        if(display OR class STREQUAL ConcertTest)
            set_tests_properties(${class} PROPERTIES RUN_SERIAL ON)
        endif()
    endforeach()
endfunction()

smalti_test_program(smalti-core-tests FOLDERS core app USES smalti_listings hwy::hwy Eigen3::Eigen
    PRECOMPILE <QtCore> "${CMAKE_CURRENT_SOURCE_DIR}/support/Fixtures.h")
smalti_test_program(smalti-widget-tests FOLDERS widgets USES smalti_widgets hwy::hwy PRECOMPILE <QtWidgets> <qcustomplot.h>)

if(NOT SMALTI_SANITIZERS)
    add_test(NAME InstallTest COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/install.sh" "${PROJECT_SOURCE_DIR}"
        "${PROJECT_BINARY_DIR}" "${SMALTI_DEMO_SOUNDS}")
    add_dependencies(smalti-tests smalti-installables)
endif()

# Always defined, so that they are linted. Only clang links the fuzzer.
add_library(smalti_other_programs OBJECT EXCLUDE_FROM_ALL fuzz/main.cpp ../docs/example/example.cpp)
target_include_directories(smalti_other_programs PRIVATE "${PROJECT_SOURCE_DIR}")
target_link_libraries(smalti_other_programs PRIVATE smalti_api)
if(SMALTI_FUZZER)
    add_executable(smalti-fuzz EXCLUDE_FROM_ALL fuzz/main.cpp support/Parsers.cpp support/StoredBlocks.cpp)
    target_include_directories(smalti-fuzz PRIVATE "${PROJECT_SOURCE_DIR}")
    target_link_libraries(smalti-fuzz PRIVATE smalti_core)
    target_link_options(smalti-fuzz PRIVATE -fsanitize=fuzzer)
endif()

if(SMALTI_BENCHMARKS)
    add_subdirectory(bench)
endif()
