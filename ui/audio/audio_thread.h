#pragma once

class QThread;

namespace dotwire {

// The one thread for every call that can wait for the sound server, started if need be. A server that hangs
// can hold it for any time, so the program never waits for it, not even to quit.
QThread& audio_thread();

// Ends the thread and waits for it. Only for a process that returns from main(), as a test does, which
// otherwise now and then crashes inside Qt 6.4's PulseAudio back end.
void let_audio_settle();

}  // namespace dotwire
