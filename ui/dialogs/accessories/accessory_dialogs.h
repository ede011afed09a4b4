#pragma once

class QWidget;

namespace dotwire {

class Player;
class Settings;

// Plugs the printer in, and shows its paper for as long as it stays in. Closing that unplugs it.
void show_printer(QWidget* parent, Player& player);
// Asks where to call, or to listen for, a program that speaks BGB's link protocol.
void show_other_program(QWidget* parent, Player& player, Settings& settings);

}  // namespace dotwire
