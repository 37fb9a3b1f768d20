find_package(hwy REQUIRED)

add_library(smalti_widgets INTERFACE)
set(CMAKE_AUTOMOC ON)
set_source_files_properties(views/map/DotBlend.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON) # it includes itself

# Every layer is compiled with the same options, so that one precompiled header serves them all.
add_compile_definitions(SMALTI_VERSION="${PROJECT_VERSION}" SMALTI_DEMO_SOUNDS="${SMALTI_DEMO_SOUNDS}")
function(smalti_widget_layer folder)
    smalti_layer(${folder} ${ARGN})
    string(REPLACE / _ target "widgets/${folder}")
    target_link_libraries(${target} PUBLIC Qt6::Widgets Qt6::PrintSupport QCustomPlotQt6::QCustomPlotQt6
        PRIVATE Qt6::Svg Qt6::DBus hwy::hwy)
    if(target STREQUAL widgets_kit)
        target_precompile_headers(${target} PRIVATE <QtWidgets> <qcustomplot.h> <filesystem> <ranges> <fmt/format.h>
            <nlohmann/json.hpp>)
    else()
        target_precompile_headers(${target} REUSE_FROM widgets_kit)
    endif()

    # CMake compiles moc's code apart, which would read all the layer's headers once more. Included, it joins a batch.
    set(moc_code "${CMAKE_CURRENT_BINARY_DIR}/${target}_autogen/mocs_compilation.cpp")
    set(moc_source "${CMAKE_CURRENT_BINARY_DIR}/${target}_moc.cpp")
    file(CONFIGURE OUTPUT "${moc_source}" CONTENT "#include \"${moc_code}\"\n")
    set_source_files_properties("${moc_code}" PROPERTIES HEADER_FILE_ONLY ON)
    set_source_files_properties("${moc_source}" PROPERTIES SKIP_AUTOMOC ON OBJECT_DEPENDS "${moc_code}")
    target_sources(${target} PRIVATE "${moc_source}")
endfunction()

smalti_widget_layer(kit)
target_link_libraries(widgets_kit PUBLIC core_audio_analysis) # sounds and parameters, but no corpus

smalti_widget_layer(session ON kit)
target_link_libraries(widgets_session PUBLIC smalti_core)

smalti_widget_layer(views/common ON session)
foreach(view sounds map waveform inspector matches tags table search statistics)
    smalti_widget_layer(views/${view} ON views/common)
    list(APPEND panels views/${view})
endforeach()

smalti_widget_layer(tools/common ON views/common)
foreach(tool mosaic texture vocoder diffusion instrument perform)
    smalti_widget_layer(tools/${tool} ON tools/common)
    list(APPEND panels tools/${tool})
endforeach()

smalti_widget_layer(window ON ${panels})

file(GLOB icons CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/resources/icons/*.svg")
qt_add_resources(widgets_kit resources PREFIX / BASE "${PROJECT_SOURCE_DIR}/resources"
    FILES ${icons} "${PROJECT_SOURCE_DIR}/resources/style.qss")

file(GLOB languages CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/translations/*.ts")
qt_add_translation(catalogues ${languages} OPTIONS -silent)
qt_add_resources(widgets_window translations PREFIX /translations BASE "${CMAKE_CURRENT_BINARY_DIR}"
    FILES ${catalogues})
