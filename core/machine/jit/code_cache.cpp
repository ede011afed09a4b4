#include "core/machine/jit/code_cache.h"

#include <algorithm>

namespace dotwire::jit {
namespace {

constexpr int highest_heat = 0xFFF;
// Each time code in RAM is found changed, it has to stay twice as long to be compiled again.
constexpr int most_rewrites = 12;
constexpr u32 unit_alignment = 32;
constexpr std::size_t hottest_reported = 10;

u32 aligned(std::size_t offset) {
    return (offset + unit_alignment - 1) / unit_alignment * unit_alignment;
}

}  // namespace

CodeCache::CodeCache(Runtime& runtime, const JitOptions& options)
    : board_(runtime.board),
      table_(runtime.table),
      warm_up_(options.warm_up),
      builder_(table_, board_.model, options),
      backend_(make_backend(runtime, options)),
      memory_(backend_ ? ExecutableMemory::create(options.cache_bytes) : nullptr),
      rom_(board_.cartridge.shared_shown_rom()) {
    if (!memory_) {
        return;
    }
    const Backend::Preamble preamble = backend_->preamble();
    if (memory_->write(0, preamble.code)) {
        used_ = preamble_size_ = aligned(preamble.code.size());
        enter_ = reinterpret_cast<Backend::Enter>(const_cast<u8*>(memory_->start() + preamble.enter));
    }
}

u32 CodeCache::find_or_compile(u16 address) {
    const std::optional<CodePage> page = CodePage::at(board_, address);
    if (!page) {
        return 0;
    }
    u32& entry = table_.entries[address];
    BlockTable::Spot& spot = table_.spots[address];
    if (const CompiledBlock* block = table_.find(*page, address)) {
        return entry = block->entry;
    }
    if (entry != 0 && !page->is_rom()) {
        spot.rewrites = std::min(spot.rewrites + 1, most_rewrites);
    }
    entry = 0;
    if (spot.heat < std::min(((warm_up_ + 1) << spot.rewrites) - 1, highest_heat)) {
        ++spot.heat;
        return 0;
    }
    spot.heat = 0;
    compile(*page, address);
    return entry;
}

void CodeCache::compile(const CodePage& page, u16 address) {
    if (!table_.has_room_for_unit()) {
        flush();
    }
    Unit& unit = builder_.build(page, address);
    if (unit.blocks.empty()) {
        return;
    }
    const std::span<const u8> code = backend_->translate(unit, used_, count_blocks_);
    if (!memory_->write(used_, code)) {
        flush();
        return;
    }
    used_ = aligned(used_ + code.size());
    for (const Block& block : unit.blocks) {
        table_.add(page, block);
    }
    blocks_compiled_ += unit.blocks.size();
}

Translation CodeCache::recompile(u16 address) {
    flush();
    Translation translation;
    const std::optional<CodePage> page = CodePage::at(board_, address);
    Unit* unit = page ? &builder_.build(*page, address) : nullptr;
    if (unit != nullptr && !unit->blocks.empty()) {
        const std::span<const u8> code = backend_->translate(*unit, used_, false);
        translation.host_code.assign(code.begin(), code.end());
        for (const Block& block : unit->blocks) {
            translation.blocks.push_back(
                {block.address(), static_cast<int>(block.instructions.size()), block.cycles});
        }
    }
    return translation;
}

void CodeCache::flush() {
    for (const CompiledBlock& block : blocks()) {
        runs_of_flushed_blocks_ += block.runs;
    }
    flushes_ += table_.count > 0 ? 1 : 0;
    table_.clear();
    used_ = preamble_size_;
}

void CodeCache::count_blocks(bool count) {
    if (count != count_blocks_) {
        count_blocks_ = count;
        flush();
    }
}

void CodeCache::report(EngineStats& stats) const {
    stats.blocks_compiled = blocks_compiled_;
    stats.code_bytes = used_;
    stats.cache_flushes = flushes_;
    stats.blocks_run = runs_of_flushed_blocks_;
    std::vector<HotBlock>& hottest = stats.hottest;
    for (const CompiledBlock& block : blocks()) {
        stats.blocks_run += block.runs;
        HotBlock hot{std::nullopt, block.address, block.runs, block.runs * block.cycles};
        if (block.rom_page != nullptr) {
            hot.bank = (block.rom_page - rom_->data()) / rom_bank_size;
        }
        if (hot.runs > 0) {
            hottest.insert(std::ranges::upper_bound(hottest, hot.cycles, std::greater(), &HotBlock::cycles),
                           hot);
            hottest.resize(std::min(hottest.size(), hottest_reported));
        }
    }
}

}  // namespace dotwire::jit
