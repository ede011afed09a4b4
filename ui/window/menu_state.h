#pragma once

#include <QString>
#include <functional>

namespace dotwire {

class Player;
class Settings;
class WindowActions;

// Enables and ticks the items that depend on the game or the settings. `player` may be null.
void show_game_in_menus(WindowActions& actions, Player* player, const Settings& settings);

void fill_recent_menu(WindowActions& actions, Settings& settings,
                      const std::function<void(const QString&)>& open);

}  // namespace dotwire
