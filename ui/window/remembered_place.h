#pragma once

namespace dotwire {

class GameWindow;
class Settings;

// Keeps where a window is and how large, for the first window of the next run.
void remember_place(const GameWindow& window, Settings& settings);
// For a window that is not shown yet. A place that no screen has any more is left to the desktop.
void restore_place(GameWindow& window, const Settings& settings);

}  // namespace dotwire
