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

std::shared_ptr<CodeCache> CodeCache::create(Runtime& runtime, const JitOptions& options, bool counts_runs) {
    std::shared_ptr<CodeCache> cache(new CodeCache(runtime, options, counts_runs));
    return cache->enter_ != nullptr ? cache : nullptr;
}

CodeCache::CodeCache(Runtime& runtime, const JitOptions& options, bool counts_runs)
    : rom_(runtime.board.cartridge.shared_shown_rom()),
      model_(runtime.board.model),
      traps_(runtime.board.traps.addresses),
      options_{options.level, options.warm_up, options.cache_bytes},
      counts_runs_(counts_runs),
      table_(*rom_),
      builder_(table_, model_, options_, traps_.get()),
      backend_(table_.usable() ? make_backend(table_, options_) : nullptr),
      memory_(backend_ ? ExecutableMemory::create(options.cache_bytes) : nullptr) {
    if (!memory_) {
        return;
    }
    const Backend::Preamble preamble = backend_->preamble(runtime);
    if (memory_->write(0, preamble.code)) {
        used_ = aligned(preamble.code.size());
        enter_ = reinterpret_cast<Backend::Enter>(const_cast<u8*>(memory_->start() + preamble.enter));
    }
}

bool CodeCache::suits(const Board& board, const JitOptions& options) const {
    const auto& traps = board.traps.addresses;
    const bool same_traps = traps_ && traps ? *traps_ == *traps : traps_ == traps;
    return !retired() && same_traps && rom_ == board.cartridge.shared_shown_rom() &&
           &model_ == &board.model && options_.level == options.level &&
           options_.warm_up == options.warm_up && options_.cache_bytes == options.cache_bytes;
}

u32 CodeCache::find_or_compile(Runtime& runtime, u16 address) {
    constexpr auto relaxed = std::memory_order_relaxed;
    const std::optional<CodePage> page = CodePage::at(runtime.board, address);
    if (!page) {
        return 0;
    }
    if (const CompiledBlock* block = table_.find(*page, address)) {
        return block->entry;
    }
    std::atomic<u32>& entry = table_.index().entries[address];
    int warm_up = options_.warm_up;
    if (!page->is_rom()) {
        std::atomic<u8>& rewrites = table_.index().rewrites[address];
        if (entry.load(relaxed) != 0) {
            entry = 0;
            rewrites = std::min(rewrites + 1, most_rewrites);
        }
        warm_up = std::min(((warm_up + 1) << rewrites) - 1, highest_heat);
    }
    std::atomic<u16>& heat = table_.spot(*page, address).heat;
    if (const u16 before = heat.load(relaxed); before < warm_up) {
        heat.store(before + 1, relaxed);
        return 0;
    }
    heat = 0;
    return compile(runtime, *page, address);
}

u32 CodeCache::compile(Runtime& runtime, const CodePage& page, u16 address) {
    if (!memory_->is_own()) {
        retired_ = true;
        return 0;
    }
    const std::unique_lock lock(compiling_, std::try_to_lock);
    if (!lock || retired() || table_.find(page, address) != nullptr) {
        return 0;
    }
    Unit& unit = builder_.build(page, address);
    if (unit.blocks.empty()) {
        return 0;
    }
    const std::span<const u8> code = backend_->translate(runtime, unit, used_, counts_runs_);
    if (!memory_->write(used_, code)) {
        retired_ = true;
        return 0;
    }
    used_ = aligned(used_ + code.size());
    table_.add(unit);
    retired_ = !table_.has_room_for_unit();
    return std::ranges::find(unit.blocks, address, &Block::address)->entry;
}

Translation CodeCache::translate(Runtime& runtime, u16 address) {
    const std::lock_guard lock(compiling_);
    Translation translation;
    const std::optional<CodePage> page = CodePage::at(runtime.board, address);
    Unit* unit = page ? &builder_.build(*page, address) : nullptr;
    if (unit != nullptr && !unit->blocks.empty()) {
        const std::span<const u8> code = backend_->translate(runtime, *unit, used_, false);
        translation.host_code.assign(code.begin(), code.end());
        for (const Block& block : unit->blocks) {
            translation.blocks.push_back(
                {block.address(), static_cast<int>(block.instructions.size()), block.cycles});
        }
    }
    return translation;
}

void CodeCache::report(EngineStats& stats) const {
    stats.blocks_compiled += table_.count();
    stats.code_bytes = used_;
    stats.hottest.clear();
    if (!counts_runs_) {
        return;
    }
    std::vector<HotBlock>& hottest = stats.hottest;
    for (const CompiledBlock& block : table_.blocks()) {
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
