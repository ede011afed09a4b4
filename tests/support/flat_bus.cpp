#include "tests/support/flat_bus.h"

namespace dotwire::test {

[[gnu::noinline]] u8 FlatBus::read(u16 address, LastFetch /*last_fetch*/) {
    cycles.push_back({BusCycle::Kind::Read, address, memory[address]});
    return memory[address];
}

[[gnu::noinline]] void FlatBus::write(u16 address, u8 value, u16 /*pc*/) {
    cycles.push_back({BusCycle::Kind::Write, address, value});
    memory[address] = value;
}

[[gnu::noinline]] void FlatBus::idle() {
    cycles.emplace_back();
}

Effect step(FlatCpu& cpu) {
    return cpu.execute(cpu.fetch());
}

}  // namespace dotwire::test
