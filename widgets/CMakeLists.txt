find_package(hwy REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(smalti_widgets STATIC ${sources})
set_target_properties(smalti_widgets PROPERTIES AUTOMOC ON)
set_source_files_properties(map/DotBlend.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON) # it includes itself
target_include_directories(smalti_widgets PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}")
target_link_libraries(smalti_widgets
    PUBLIC smalti_core Qt6::Widgets Qt6::PrintSupport QCustomPlotQt6::QCustomPlotQt6
    PRIVATE Qt6::Svg hwy::hwy)
target_compile_definitions(smalti_widgets PUBLIC
    SMALTI_VERSION="${PROJECT_VERSION}" SMALTI_DEMO_SOUNDS="${SMALTI_DEMO_SOUNDS}")
target_precompile_headers(smalti_widgets PRIVATE <QtWidgets> <filesystem>)

file(GLOB icons CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/resources/icons/*.svg")
qt_add_resources(smalti_widgets resources PREFIX / BASE "${PROJECT_SOURCE_DIR}/resources"
    FILES ${icons} "${PROJECT_SOURCE_DIR}/resources/style.qss")

file(GLOB languages CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/translations/*.ts")
qt_add_translation(catalogues ${languages} OPTIONS -silent)
qt_add_resources(smalti_widgets translations PREFIX /translations BASE "${CMAKE_CURRENT_BINARY_DIR}"
    FILES ${catalogues})
