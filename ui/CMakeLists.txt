find_package(PkgConfig REQUIRED)
pkg_check_modules(QPDF REQUIRED IMPORTED_TARGET GLOBAL libqpdf)
pkg_check_modules(FIGURES REQUIRED IMPORTED_TARGET GLOBAL cgif harfbuzz-subset)

# Documents, drawing and export. It links no widgets, so nothing in it can reach up into one.
file(GLOB figure_sources CONFIGURE_DEPENDS document/* render/* lesson/* export/*)
add_library(qbqo_figures STATIC ${figure_sources})
target_link_libraries(qbqo_figures PUBLIC qbqo::core Qt6::Gui PRIVATE PkgConfig::QPDF PkgConfig::FIGURES)
target_precompile_headers(qbqo_figures PRIVATE <QtGui>)

file(GLOB widget_sources CONFIGURE_DEPENDS widgets/* panel/* pages/* dialogs/* window/*)
add_library(qbqo_window STATIC ${widget_sources})
target_link_libraries(qbqo_window PUBLIC qbqo_figures Qt6::Widgets Qt6::Charts)
target_precompile_headers(qbqo_window PRIVATE <QtWidgets>)
qt_add_resources(qbqo_window icons PREFIX / BASE ../resources FILES ../resources/qbqo.png)

set_target_properties(qbqo_figures qbqo_window PROPERTIES AUTOMOC ON)
