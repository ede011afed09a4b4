#pragma once

#include <QStringList>

class QWidget;

namespace dotwire {

class Player;

// Shows the debugger of the player's session, on that player's console. `breakpoints` are as given to
// --break. Unless `stop` is set the game runs on until it meets one.
void open_debugger(Player& player, bool stop = true, const QStringList& breakpoints = {});

// Says that the game has run an illegal opcode, and offers the debugger and a crash report.
void show_crash(QWidget* parent, Player& player);
// Asks for a file, and writes a report on the player's console to it.
void save_crash_report(QWidget* parent, Player& player);

}  // namespace dotwire
