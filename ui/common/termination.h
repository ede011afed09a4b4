#pragma once

namespace dotwire {

// Makes SIGTERM, SIGINT and SIGHUP end the event loop, so that games are saved as on any other quit.
// Needs the application object.
void quit_on_termination_signals();

}  // namespace dotwire
