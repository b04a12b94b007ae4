#pragma once

#include "framebuffer/lookup.hpp"

#include <functional>

namespace rasterscope {

/// Owns the name of one OpenGL object, which is made when it is first used, and again in a new context. It
/// must end before the Window does.
class GlObject {
public:
    using Make = std::function<unsigned()>;
    using Destroy = void (*)(unsigned);

    GlObject(Make make, Destroy destroy) : make_(std::move(make)), destroy_(destroy) {}
    GlObject(const GlObject&) = delete;
    GlObject& operator=(const GlObject&) = delete;
    ~GlObject();

    unsigned name() const;
    /// If not, nothing that was put in it is there.
    bool exists() const;

private:
    Make make_;
    Destroy destroy_;
    mutable unsigned name_ = 0;
    mutable unsigned context_ = 0;
};

GlObject make_vertex_array();
/// From two of the files in shaders/. Using it throws the driver's message if they do not compile.
GlObject make_program(std::string_view vertex_file, std::string_view fragment_file);

/// Fills whatever target is bound.
void clear_target(Color color);
/// Makes the window the target of drawing.
void bind_window(Point size);

/// A frame buffer's stored values, as an integer texture. One that is larger than a phone's largest texture
/// is cut into tiles, which are the texture's layers, row by row.
class MemoryTexture {
public:
    MemoryTexture();

    /// Uploads `buffer` unless this `version` is there already, and returns whether it did.
    bool upload(const FrameBuffer& buffer, std::uint64_t version);
    void bind(int unit) const;

private:
    GlObject texture_;
    std::uint64_t version_ = 0;
};

/// A look-up table's entries, as an integer texture of one row.
class TableTexture {
public:
    TableTexture();

    void upload_and_bind(const LookupTable& table, int unit);

private:
    GlObject texture_;
};

/// A colour texture to draw into.
class RenderTarget {
public:
    RenderTarget();

    /// Makes it the target of drawing, at this size.
    void bind(Point size);
    unsigned texture() const { return texture_.name(); }
    /// What was drawn, with OpenGL's row 0 as y = 0.
    FrameBuffer read() const;

private:
    GlObject texture_;
    GlObject framebuffer_;
    Point size_;
};

} // namespace rasterscope
