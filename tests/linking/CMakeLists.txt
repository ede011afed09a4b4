# A front end that needs only the machine and the session links nothing else. All of their code is taken in,
# so the link fails if any of it calls a higher floor, ENet, libsodium, libarchive or Zydis.
add_executable(linking_session_alone session_alone.cpp)
target_link_libraries(linking_session_alone PRIVATE dotwire_core_session)
foreach(floor devices core_text core_platform core_machine core_session)
    target_sources(linking_session_alone PRIVATE $<TARGET_OBJECTS:dotwire_${floor}>)
endforeach()
target_link_options(linking_session_alone PRIVATE LINKER:--no-as-needed)
add_test(NAME linking/session_alone COMMAND linking_session_alone)
