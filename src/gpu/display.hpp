#pragma once

#include "editor/camera.hpp"
#include "editor/picture.hpp"
#include "gpu/objects.hpp"

#include <map>
#include <optional>

namespace rasterscope {

/// The shader that turns stored values into light. All displays share one.
struct DisplayProgram {
    GlObject program = make_program("shaders/display.vert", "shaders/display.frag");
    GlObject vertices = make_vertex_array();

    // What all displays have cost so far.
    mutable std::uint64_t uploads = 0;
    mutable double driver_seconds = 0;
};

struct DisplaySettings {
    std::optional<int> plane{};
    bool grid = false;
    Color backdrop{};
    Stored hidden = 0; ///< a bit for each plane that reads as 0
    std::optional<Lookup> lookup{};

    bool operator==(const DisplaySettings&) const = default;
};

/// The buffers that make up one picture; see Picture.
struct Layers {
    const VersionedBuffer& shown;
    const VersionedBuffer* ghost = nullptr;
    const VersionedBuffer* base = nullptr;
};

/// One pane's picture of one frame buffer. Row 0 of its target is the top of the pane.
class Display {
public:
    /// Uploads and draws only what has changed since the last call. Several `pane`s can share one upload.
    const RenderTarget& show(const DisplayProgram& program, const Layers& layers, const Viewport& viewport,
                             const DisplaySettings& settings, int pane = 0);

private:
    struct Inputs {
        Vec2 corner{};
        Vec2 scale{};
        Vec2 size{};
        bool has_ghost = false;
        bool has_base = false;
        std::uint64_t uploads = 0;

        bool operator==(const Inputs&) const = default;
    };

    struct Pane {
        RenderTarget target;
        Inputs inputs;
        DisplaySettings settings;
    };

    void draw(const DisplayProgram& program, const FrameBuffer& buffer, Pane& pane);

    MemoryTexture memory_;
    MemoryTexture ghost_;
    MemoryTexture base_;
    TableTexture table_;
    std::uint64_t uploads_ = 0;
    std::map<int, Pane> panes_;
};

} // namespace rasterscope
