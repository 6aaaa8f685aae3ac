file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(qbqo_commands OBJECT ${sources})
target_link_libraries(qbqo_commands PUBLIC qbqo_window)
target_compile_definitions(qbqo_commands PRIVATE QBQO_VERSION="${PROJECT_VERSION}")
compile_by_folder(qbqo_commands)

# The installed program finds its library wherever the tree is unpacked.
file(RELATIVE_PATH library_from_program ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR})
set(resources ${PROJECT_SOURCE_DIR}/resources)

function(add_program target)
    add_executable(${target} ${ARGN})
    target_link_libraries(${target} PRIVATE qbqo_commands)
    set_target_properties(${target} PROPERTIES
        OUTPUT_NAME qbqo
        RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}
        INSTALL_RPATH "$<IF:$<PLATFORM_ID:Darwin>,@loader_path,$ORIGIN>/${library_from_program}")
endfunction()

if(WIN32)
    # One program cannot both leave the console alone and use it. A shell takes the .com before the .exe.
    enable_language(RC)
    configure_file(${resources}/windows/qbqo.rc.in qbqo.rc @ONLY)
    add_program(qbqo ${CMAKE_CURRENT_BINARY_DIR}/qbqo.rc)
    set_target_properties(qbqo PROPERTIES SUFFIX .com)
    add_program(qbqo_without_console WIN32 ${CMAKE_CURRENT_BINARY_DIR}/qbqo.rc)
    set_target_properties(qbqo_without_console PROPERTIES qt_no_entrypoint ON)
    install(TARGETS qbqo_without_console)
else()
    add_program(qbqo)
endif()
install(TARGETS qbqo)

configure_file(${resources}/macos/Info.plist.in Info.plist @ONLY)
if(APPLE)
    file(GLOB fonts $ENV{HOME}/Library/Fonts/LiberationS[ae]*.ttf $ENV{HOME}/Library/Fonts/DejaVuSans.ttf
        /Library/Fonts/LiberationS[ae]*.ttf /Library/Fonts/DejaVuSans.ttf
        $ENV{HOME}/Library/Fonts/DejaVuMath*.ttf /Library/Fonts/DejaVuMath*.ttf)
    set_source_files_properties(${resources}/macos/qbqo.icns PROPERTIES MACOSX_PACKAGE_LOCATION Resources)
    set_source_files_properties(${fonts} PROPERTIES MACOSX_PACKAGE_LOCATION Resources/fonts)
    add_program(qbqo_bundle MACOSX_BUNDLE ${resources}/macos/qbqo.icns ${fonts})
    set_target_properties(qbqo_bundle PROPERTIES MACOSX_BUNDLE_INFO_PLIST ${CMAKE_CURRENT_BINARY_DIR}/Info.plist)
endif()
