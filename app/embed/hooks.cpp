#include "hooks.h"

#include "core/debug/probe.h"

namespace dotwire::embed {

int Hooks::add(std::size_t console, Location where, std::function<void()> call) {
    if (!call) {
        throw Error("The hook is empty.");
    }
    hooks_.emplace(++last_number_, Hook{console, where, std::move(call)});
    set_traps(console);
    return last_number_;
}

void Hooks::remove(int number) {
    const auto removed = hooks_.extract(number);
    if (!removed) {
        throw Error("There is no hook " + std::to_string(number) + ".");
    }
    set_traps(removed.mapped().console);
}

void Hooks::remove_all(std::size_t console) {
    std::erase_if(hooks_, [&](const auto& entry) { return entry.second.console == console; });
    set_traps(console);
}

void Hooks::restored() {
    for (std::size_t console = 0; console < session_.size(); ++console) {
        Traps& traps = debug::Probe(session_.console(console)).traps();
        traps.last_stop = Traps().last_stop;
        if (!traps.addresses && !hooks_.empty()) {
            set_traps(console);
        }
    }
}

void Hooks::set_traps(std::size_t console) {
    AddressSet addresses;
    for (const auto& [number, hook] : hooks_) {
        if (hook.console == console) {
            addresses.set(hook.where.address);
        }
    }
    Traps& traps = debug::Probe(session_.console(console)).traps();
    traps.addresses = addresses.any() ? std::make_shared<const AddressSet>(addresses) : nullptr;
    traps.sprung = &sprung_;
    session_.console(console).stop_at_software_breakpoint(addresses.any());
}

void Hooks::run_until(Time end) {
    sprung_ = false;
    if (session_.linked() && !hooks_.empty()) {
        run_linked_until(end);
        return;
    }
    while (session_.run_until(end) == StopReason::SoftwareBreakpoint) {
        if (std::exchange(sprung_, false)) {
            call_those_due(0);
        }
    }
}

// At full speed a linked console may run inside an instruction of another, or run ahead and be taken back.
void Hooks::run_linked_until(Time end) {
    const auto last_stop = [&](std::size_t console) {
        return debug::Probe(session_.console(console)).traps().last_stop;
    };
    for (bool reached = false; !reached;) {
        std::array<std::pair<u16, Time>, Session::most_consoles> before;
        for (std::size_t console = 0; console < session_.size(); ++console) {
            before[console] = last_stop(console);
        }
        sprung_ = false;
        reached = session_.step_until(end, sprung_);
        for (std::size_t console = 0; console < session_.size(); ++console) {
            if (last_stop(console) != before[console]) {
                call_those_due(console);
            }
        }
    }
}

void Hooks::call_those_due(std::size_t console) {
    Console& stopped = session_.console(console);
    const debug::Location here = debug::Probe(stopped).locate(stopped.registers().pc);
    // A hook may add and remove hooks, itself too.
    const int newest = last_number_;
    for (auto entry = hooks_.begin(); entry != hooks_.end() && entry->first <= newest;) {
        const auto& [number, hook] = *entry;
        if (hook.console != console || hook.where.address != here.address ||
            (hook.where.bank != Location::mapped &&
             !debug::Location::banked(hook.where.bank, here.address).in_bank_of(here))) {
            ++entry;
            continue;
        }
        const int called = number;
        const std::function<void()> call = hook.call;
        call();
        entry = hooks_.upper_bound(called);
    }
}

}  // namespace dotwire::embed
