#pragma once

#include "ui/actions/action_list.h"

class QWidget;

namespace dotwire {

class Player;
class Settings;

// Carries out the actions that concern one game and no other window. Dialogs open over `window`.
void perform_in_game(QWidget* window, Player& player, Settings& settings, Action action, int value);

}  // namespace dotwire
