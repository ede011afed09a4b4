#include "core/formats/bess/bess.h"

#include <algorithm>

#include "core/text/bytes.h"

namespace dotwire {
namespace {

constexpr std::size_t id_size = 4;
constexpr std::size_t footer_size = 8;
constexpr u16 major_version = 1;
constexpr u16 minor_version = 1;
constexpr std::size_t huc3_clock_size = 17;
constexpr std::size_t mbc7_block_size = 10;
constexpr std::size_t tpp1_block_size = 17;
// A few of them can erase a megabyte of flash. No mapper needs more than the camera's 58.
constexpr std::size_t most_mapper_writes = 4096;

constexpr std::array processor_words{&BessState::pc, &BessState::af, &BessState::bc,
                                     &BessState::de, &BessState::hl, &BessState::sp};

// An id names a family, a model and a revision. Where it stops early, or goes on in a way that Dotwire
// doesn't know, this is the usual model of those that it could mean.
Model model_of(std::string_view id) {
    constexpr std::array usual{Model::Dmg, Model::Sgb, Model::CgbE};
    const auto shared_letters = [id](const ModelTraits& traits) {
        return std::ranges::mismatch(id, traits.bess_id).in1 - id.begin();
    };
    const ModelTraits* nearest = &*std::ranges::max_element(models, {}, shared_letters);
    require_well_formed(shared_letters(*nearest) > 0);
    for (const Model model : usual) {
        nearest = shared_letters(traits_of(model)) == shared_letters(*nearest) ? &traits_of(model) : nearest;
    }
    return nearest->model;
}

ByteReader reader_at(std::span<const u8> file, std::size_t offset) {
    ByteReader in(file);
    in.bytes(offset);
    return in;
}

// A block gives the size of each, and where in the file it is.
void parse_memories(ByteReader& in, std::span<const u8> file, std::span<std::vector<u8>> memories) {
    for (std::vector<u8>& memory : memories) {
        const auto size = in.number<u32>();
        const auto offset = in.number<u32>();
        const std::span<const u8> bytes = reader_at(file, size != 0 ? offset : 0).bytes(size);
        memory.assign(bytes.begin(), bytes.end());
    }
}

void parse_core(ByteReader in, std::span<const u8> file, BessState& state) {
    require_well_formed(in.number<u16>() == major_version);
    in.number<u16>();
    state.model = model_of(in.text(id_size));
    for (const auto word : processor_words) {
        state.*word = in.number<u16>();
    }
    state.ime = in.number<u8>() != 0;
    state.interrupt_enable = in.number<u8>();
    state.execution = static_cast<BessState::Execution>(in.number<u8>());
    require_well_formed(state.execution <= BessState::Execution::Stopped);
    in.number<u8>();
    copy_what_fits(in.bytes(state.registers.size()), state.registers);
    parse_memories(in, file, state.memories);
}

void parse_sgb(ByteReader in, std::span<const u8> file, BessSgb& sgb) {
    parse_memories(in, file, sgb.memories);
    const auto pads = in.number<u8>();
    sgb.pad_count = pads >> 4;
    sgb.current_pad = pads & 0x0F;
}

void parse_mapper_writes(ByteReader in, BessState& state) {
    while (!in.empty()) {
        const MapperWrite write{in.number<u16>(), in.number<u8>()};
        require_well_formed(write.address < 0x8000 || (write.address >= 0xA000 && write.address < 0xC000));
        require_well_formed(state.mapper_writes.size() < most_mapper_writes);
        state.mapper_writes.push_back(write);
    }
}

// Puts them into the file, and returns what their block says of them.
std::vector<u8> place_memories(std::span<const std::vector<u8>> memories, ByteWriter& file) {
    std::vector<u8> places;
    ByteWriter out(places);
    for (const std::vector<u8>& memory : memories) {
        out.number<u32>(memory.size());
        out.number<u32>(file.size());
        file.bytes(memory);
    }
    return places;
}

std::vector<u8> sgb_block(const BessSgb& sgb, ByteWriter& file) {
    std::vector<u8> block = place_memories(sgb.memories, file);
    block.push_back(sgb.pad_count << 4 | sgb.current_pad);
    return block;
}

std::vector<u8> core_block(const BessState& state, ByteWriter& file) {
    std::vector<u8> block;
    ByteWriter out(block);
    out.number<u16>(major_version);
    out.number<u16>(minor_version);
    out.text(traits_of(state.model).bess_id);
    for (const auto word : processor_words) {
        out.number<u16>(state.*word);
    }
    out.bytes(std::array<u8, 4>{state.ime, state.interrupt_enable, static_cast<u8>(state.execution), 0});
    out.bytes(state.registers);
    out.bytes(place_memories(state.memories, file));
    return block;
}

std::vector<u8> mapper_block(const BessState& state) {
    std::vector<u8> block;
    ByteWriter out(block);
    for (const MapperWrite& write : state.mapper_writes) {
        out.number<u16>(write.address);
        out.number<u8>(write.value);
    }
    return block;
}

}  // namespace

bool has_bess_footer(std::span<const u8> file) {
    return file.size() >= footer_size && text_of(file).ends_with("BESS");
}

BessState parse_bess(std::span<const u8> file) {
    require_well_formed(has_bess_footer(file));
    ByteReader in = reader_at(file, ByteReader(file.last(footer_size)).number<u32>());
    BessState state;
    bool has_core = false;
    while (true) {
        const std::string_view id = in.text(id_size);
        const std::span<const u8> block = in.bytes(in.number<u32>());
        if (id == "END ") {
            require_well_formed(has_core && block.empty());
            return state;
        }
        if (id == "NAME") {
            state.emulator = text_of(block);
        } else if (id == "INFO") {
            require_well_formed(block.size() == state.game.emplace().size());
            copy_what_fits(block, *state.game);
        } else if (id == "CORE") {
            require_well_formed(!has_core);
            parse_core(ByteReader(block), file, state);
            has_core = true;
        } else if (id == "MBC ") {
            parse_mapper_writes(ByteReader(block), state);
        } else if (id == "RTC " || id == "HUC3") {
            state.clock.assign(block.begin(), block.end());
        } else if (id == "MBC7") {
            require_well_formed(block.size() == mbc7_block_size);
            state.mbc7.assign(block.begin(), block.end());
        } else if (id == "SGB ") {
            parse_sgb(ByteReader(block), file, state.sgb.emplace());
        } else if (id == "TPP1") {
            require_well_formed(block.size() == tpp1_block_size);
            state.tpp1.assign(block.begin(), block.end());
        } else if (id == "XOAM" && block.size() == BessState::extra_oam_size) {
            state.extra_oam.assign(block.begin(), block.end());
        }
    }
}

void append_bess(const BessState& state, std::vector<u8>& file) {
    ByteWriter out(file);
    const auto block = [&](std::string_view id, std::span<const u8> bytes) {
        out.text(id);
        out.number<u32>(bytes.size());
        out.bytes(bytes);
    };

    const std::vector<u8> core = core_block(state, out);
    const std::vector<u8> sgb = state.sgb ? sgb_block(*state.sgb, out) : std::vector<u8>();
    const std::size_t first_block = out.size();
    block("NAME", bytes_of(state.emulator));
    if (state.game) {
        block("INFO", *state.game);
    }
    block("CORE", core);
    if (!state.extra_oam.empty()) {
        block("XOAM", state.extra_oam);
    }
    if (!state.mapper_writes.empty()) {
        block("MBC ", mapper_block(state));
    }
    if (!state.clock.empty()) {
        block(state.clock.size() == huc3_clock_size ? "HUC3" : "RTC ", state.clock);
    }
    if (!state.mbc7.empty()) {
        block("MBC7", state.mbc7);
    }
    if (!state.tpp1.empty()) {
        block("TPP1", state.tpp1);
    }
    if (state.sgb) {
        block("SGB ", sgb);
    }
    block("END ", {});
    out.number<u32>(first_block);
    out.text("BESS");
}

}  // namespace dotwire
