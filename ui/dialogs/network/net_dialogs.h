#pragma once

class QWidget;

namespace dotwire {

class Player;
class Settings;

// Starts listening, and shows what guests need.
void show_host(QWidget* parent, Player& player, Settings& settings);
void show_join(QWidget* parent, Player& player, Settings& settings);
// From now on, asks the player whenever a partner wants to rewind or to load a state.
void ask_for_consents(QWidget* parent, Player& player);

}  // namespace dotwire
