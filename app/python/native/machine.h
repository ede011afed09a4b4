#pragma once

#include <dotwire/embed.h>

#include <atomic>
#include <thread>

namespace dotwire::python {

// An emulator that Python may use from any thread and in any order, and gets an exception at the worst.
class Machine {
public:
    explicit Machine(embed::Emulator emulator) : emulator_(std::move(emulator)) {}

    // The one way to the emulator. Throws while another thread has one.
    class Claim {
    public:
        explicit Claim(Machine& machine);
        ~Claim();
        Claim(const Claim&) = delete;
        Claim& operator=(const Claim&) = delete;

        embed::Emulator& operator*() const { return machine_.emulator_; }
        embed::Emulator* operator->() const { return &machine_.emulator_; }

    private:
        Machine& machine_;
        // A hook's claim lies within that of its run.
        bool outermost_;
    };

    // A console's memory, which Python can see for as long as this exists.
    struct View {
        std::shared_ptr<Machine> machine;
        std::shared_ptr<const int> token;
        std::span<const std::uint8_t> bytes;
        bool writable;
    };
    static View view(const std::shared_ptr<Machine>& machine, std::string_view name, int console);

    // These would take a console from under a view, and so throw BufferError while there is one.
    void link(Machine& other, bool by_adapter);
    std::shared_ptr<Machine> unlink();
    void load_state(std::span<const std::uint8_t> state);

private:
    bool has_views() const { return view_token_.use_count() > 1; }
    void check_no_views() const;

    embed::Emulator emulator_;
    std::atomic<std::thread::id> user_;
    std::shared_ptr<const int> view_token_ = std::make_shared<const int>();
};

// For Run::after_frame, on a thread that has released the interpreter's lock: lets Ctrl+C end a long run.
class SignalCheck {
public:
    void operator()();

private:
    unsigned frames_ = 0;
};

}  // namespace dotwire::python
