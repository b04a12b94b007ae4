#pragma once

#include "input/checkpoint.hpp"

#include <algorithm>
#include <cstddef>

namespace rasterscope {

/// What checkpoint() throws. It is no Error, so it passes every handler on its way out.
struct Cancelled {};

/// Counts the parts of some work as they are done. One that is made during a part of another counts within
/// that part.
class Progress {
public:
    explicit Progress(std::size_t parts);
    Progress(const Progress&) = delete;
    Progress& operator=(const Progress&) = delete;
    ~Progress();

    /// It is a checkpoint too.
    void advance(std::size_t parts = 1);

private:
    Progress* outer_ = nullptr;
    double reached_ = 0; ///< as a fraction of all the work
    double share_ = 1;   ///< of each part
};

/// Whoever has work done in the background. checkpoint() and Progress report to the one that is in charge.
class Overseer {
public:
    Overseer() = default;
    Overseer(const Overseer&) = delete;
    Overseer& operator=(const Overseer&) = delete;
    virtual ~Overseer() = default;

    /// For this thread, until the next call. It may be null.
    static void put_in_charge(Overseer* overseer);

    /// `fraction` never falls, and is 0 if the work cannot tell. It may throw Cancelled.
    virtual void at_checkpoint(double fraction) = 0;

private:
    friend class Progress;
    friend void checkpoint();

    Progress* innermost_ = nullptr;
    double fraction_ = 0;
};

/// Fills an empty vector. The first touch of much memory takes long enough to need checkpoints.
template <class Vector>
void grow_in_pieces(Vector& items, std::size_t count, const typename Vector::value_type& value) {
    items.reserve(count);
    while (items.size() < count) {
        items.resize(std::min(count, items.size() + (1U << 19)), value);
        checkpoint();
    }
}

/// An observer of an algorithm, for plain drawing that may take long: every so many steps are a checkpoint.
template <unsigned Every>
struct Checkpoints {
    template <class MakeStep>
    void step(MakeStep /*unused*/) {
        if (++steps % Every == 0) [[unlikely]]
            checkpoint();
    }

    unsigned steps = 0;
};

} // namespace rasterscope
