include("${CMAKE_CURRENT_LIST_DIR}/qbqoTargets.cmake")
