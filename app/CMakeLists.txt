file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(qbqo ${sources})
target_link_libraries(qbqo PRIVATE qbqo_window)
target_compile_definitions(qbqo PRIVATE QBQO_VERSION="${PROJECT_VERSION}")
compile_by_folder(qbqo)

# The installed program finds its library wherever the tree is unpacked.
file(RELATIVE_PATH library_from_program ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR})
set_target_properties(qbqo PROPERTIES
    RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}
    INSTALL_RPATH "$<IF:$<PLATFORM_ID:Darwin>,@loader_path,$ORIGIN>/${library_from_program}")
install(TARGETS qbqo)
