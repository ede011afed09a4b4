#pragma once

#include <pybind11/pybind11.h>

#include <thread>

namespace dotwire::python {

// While Python exits, it ends any daemon thread that asks for its lock by unwinding that thread's stack,
// which would abort the process. So the thread stays here instead.
void take_lock_or_stay(const auto& take) {
    struct Stay {
        ~Stay() {
            while (!taken) {
                std::this_thread::sleep_for(std::chrono::hours(1));
            }
        }
        bool taken = false;
    } stay;
    take();
    stay.taken = true;
}

// Lets other threads run Python for as long as it exists.
class Unlocked {
public:
    Unlocked() = default;
    ~Unlocked() noexcept(false) {
        take_lock_or_stay([this] { PyEval_RestoreThread(thread_); });
    }
    Unlocked(const Unlocked&) = delete;
    Unlocked& operator=(const Unlocked&) = delete;

private:
    PyThreadState* thread_ = PyEval_SaveThread();
};

// Runs `work` with the interpreter's lock, whether this thread has it or not.
void with_lock(const auto& work) {
    PyGILState_STATE before{};
    std::exception_ptr failure;
    // Python may also give the lock up and ask for it again in the middle of the work.
    take_lock_or_stay([&] {
        before = PyGILState_Ensure();
        try {
            work();
        } catch (const std::exception&) {
            failure = std::current_exception();
        }
    });
    PyGILState_Release(before);
    if (failure) {
        std::rethrow_exception(failure);
    }
}

}  // namespace dotwire::python
