#pragma once

#include "lab/bgi/bgi.hpp"
#include "lab/library/channel.h"
#include "lab/process/child.hpp"

namespace rasterscope {

/// This process's side of the memory that a lab program shares. The program can write anything there, so
/// nothing in it is trusted.
class SharedChannel {
public:
    struct Call {
        std::string_view name;
        std::span<const std::int32_t> arguments;
        std::uint32_t address;
    };

    SharedChannel();
    SharedChannel(const SharedChannel&) = delete;
    SharedChannel& operator=(const SharedChannel&) = delete;
    ~SharedChannel();

    LabChannel* operator->() const { return channel_; }

    /// The first call that has not been passed. It can be looked at while the program adds more.
    std::optional<Call> next_call();
    void pass(const Call& call) { passed_ += lab_arguments + call.arguments.size(); }
    /// Makes room for more calls. The program must be waiting, and all its calls passed.
    void empty();

    std::string parcel() const;
    void set_parcel(std::string_view bytes);
    /// Brings the program's copy of the active page up to date.
    void share_screen(Bgi& bgi);

    const Descriptor file;

private:
    LabChannel* channel_ = nullptr;
    std::vector<std::int32_t> words_; ///< a copy, which the program cannot change
    std::size_t passed_ = 0;

    std::optional<std::uint16_t> shared_page_;
    std::size_t shared_runs_ = 0;
    unsigned shared_edition_ = 0;
};

} // namespace rasterscope
