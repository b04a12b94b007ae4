// Claims that stand in no table are read as a walk through the facts. Each move has a cost, which is low for
// what people usually write next, and the cheapest walk is found by a beam search.

#include "check/matching/hints.hpp"
#include "check/matching/table_fit.hpp"
#include <set>

namespace rasterscope {
namespace {

namespace cost {
// Of getting to a fact.
constexpr double same_row = 0.5;
constexpr double next_row = 1;
constexpr double again = 1.5;
constexpr double opening = 2;
constexpr double jump = 3;
constexpr double out_of_turn = 5;
constexpr double cell_left_open = 2;
constexpr double broken_run = 1.75; // for each of the last two claims that ran on
// Of what the words say.
constexpr double unnamed = 1;
constexpr double unusual = 0.3;
constexpr double against_label = 4.5;
// Of a claim that is no fact.
constexpr double slip = 4;
constexpr double carried_saves = 2.8;
constexpr double passing_number = 3.4;
constexpr double passing_point = 4.6;
} // namespace cost

/// After so many claims have been searched for, one that does not go on from another is left unchecked. This
/// keeps the time in step with the answer.
constexpr std::size_t most_searches = 2000;

/// Where a walk has been: a cell, and the numbers of it that are used.
struct Place {
    Spot spot{};
    std::uint32_t first = 0;
    std::uint32_t used = 0;  ///< how many, up to here
    std::uint64_t items = 0; ///< of a list in any order, as bits
    std::int8_t direction = 0;
    std::optional<Coord> index{};
    std::uint32_t run = 0; ///< how many moves have gone straight down this column
};

struct Move {
    std::optional<Place> place{}; ///< empty if the claim is passed over
    double cost = 0;
    double getting_there = 0;
    bool is_right = true;
    bool breaks_run = false;
    bool is_rivalled = false;
    bool is_outbid = false;   ///< the rival is much the likelier
    std::uint32_t parent = 0; ///< the move for the claim before
};

struct Walk {
    double cost = 0;
    std::uint32_t move = 0;
    bool has_slipped = false;
    std::optional<Place> last{};
    std::vector<std::pair<std::uint32_t, Place>> threads{}; ///< the latest few
};

/// A cell that a claim may be, with what does not depend on the way there.
struct Candidate {
    Spot spot;
    std::uint32_t first;
    double cost;
    double distance; ///< 0 if it agrees
    bool is_near;    ///< a small slip would make the one from the other
    bool is_picked;  ///< by its row's label
};

class SequenceMatcher {
public:
    explicit SequenceMatcher(Ledger& ledger)
        : ledger_(ledger), book_(ledger.book), hints_(hints_of(ledger)), is_long_(hints_.size() > 600) {}

    void run() {
        std::vector<Walk> walks{{}};
        moves_.emplace_back();
        for (const Hints& hints : hints_) {
            for (Walk& walk : walks)
                if (hints.after_table)
                    walk.last = {*hints.after_table, 0, UINT32_MAX};
            walks = advanced(walks, hints);
        }
        std::vector<const Move*> path;
        for (std::uint32_t move = walks.front().move; move != 0; move = moves_[move].parent)
            path.push_back(&moves_[move]);
        std::reverse(path.begin(), path.end());
        record(path);
    }

private:
    const Claim& claim_of(const Hints& hints) const { return ledger_.answer.claims[hints.claim]; }
    bool is_open(const Place& place) const { return place.used < book_.at(place.spot).size(); }

    /// What the claim's kind and name say against a column. Empty if they rule it out.
    std::optional<double> column_cost(const Hints& hints, Spot spot) const {
        const Claim& claim = claim_of(hints);
        const FactColumn& column = book_.column(spot);
        const FactTable& table = book_.table(spot.table);
        const bool is_code = column.kind == FactColumn::Kind::code || column.name.ends_with("code");
        const bool is_named = book_.answers_to(spot, hints.name) || book_.answers_to(spot, hints.stem);
        const bool is_number = claim.values.size() == 1;
        if ((is_code && !claim.is_code && !(is_named && is_number)) ||
            (is_number && !claim.is_code && hints.insists && !is_named))
            return std::nullopt;
        if (spot.table == 0 &&
            (is_number ? hints.insists && column.kind == FactColumn::Kind::points
                       : !is_named && column.kind == FactColumn::Kind::plain && book_.at(spot).size() == 2))
            return std::nullopt;
        if (hints.is_tied && table.role == FactTable::Role::working && !ledger_.solution.question.drawn)
            return std::nullopt;
        // A clipper's steps have each vertex several times over, so that any list would be found there.
        if (!is_number && hints.list_length > 2 && table.role == FactTable::Role::working &&
            !ledger_.solution.trace.draws)
            return std::nullopt;
        const bool is_operation = is_among(column.name, "and|or");
        if (claim.is_code &&
            (!is_named || (!is_code && hints.name.size() == 1 && !ledger_.solution.trace.draws)) &&
            (!is_code || (hints.insists && is_among(hints.name, "and|or"))))
            return std::nullopt;
        const auto is_hinted = [&](std::string_view called) {
            return std::any_of(hints.words.begin(), hints.words.end(),
                               [&](const std::string& word) { return is_among(word, called); });
        };
        const bool is_whole = table.role == FactTable::Role::answer || table.role == FactTable::Role::piece;
        const bool is_pairs = column.kind == FactColumn::Kind::points;
        double total = is_named || hints.is_in_list  ? 0
                       : !is_number || claim.is_code ? (is_hinted(column.called) ? 0 : 0.2)
                       : hints.name.empty()          ? cost::unnamed
                                                     : 2 * cost::unnamed;
        total += !hints.name.empty() && !is_number && !is_named && hints.insists ? 0.2 : 0;
        total += is_operation && !is_named ? (hints.end ? cost::against_label : cost::unusual) : 0;
        total += is_number == is_pairs && !(claim.values.size() > 2) ? cost::unusual : 0;
        total += (column.is_derived ? cost::unusual : 0) + (column.convention ? cost::unusual : 0);
        total += is_whole ? 0 : table.role == FactTable::Role::working ? cost::unusual / 2 : 0.05;
        return total - (!hints.is_in_list && is_hinted(table.called) ? 0.6 : 0);
    }

    /// All the rows of a small table. Of a large one, its ends and those near a walk.
    std::vector<std::uint32_t> rows_to_try(std::uint32_t table, const std::vector<Walk>& walks) const {
        const auto size = static_cast<Coord>(book_.table(table).size);
        std::vector<std::uint32_t> rows;
        const auto add = [&](Coord first, Coord last) {
            for (Coord row = std::max<Coord>(first, 0); row <= std::min(last, size - 1); ++row)
                rows.push_back(static_cast<std::uint32_t>(row));
        };
        const bool is_lost = !walks.front().last || moves_[walks.front().move].getting_there > cost::again;
        add(0, !is_long_ ? 60 : is_lost || walks.front().last->spot.row < 3 ? 1 : -1);
        if (!is_long_)
            add(size - 3, size - 1);
        for (const Walk& walk : walks)
            for (const auto& [thread, place] : walk.threads)
                if (place.spot.table == table)
                    add(Coord{place.spot.row} - 1, Coord{place.spot.row} + (is_long_ ? 1 : 3));
        std::sort(rows.begin(), rows.end());
        rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
        return rows;
    }

    Candidate candidate(const Claim& claim, Spot spot, std::uint32_t first, double column_cost) const {
        if (book_.holds_at(spot, first, claim.values) || book_.holds(spot, {}, claim.or_number))
            return {spot, first, column_cost, 0, false, false};
        Candidate wrong{spot, first, column_cost, 0, false, false};
        int differing = 0;
        for (std::size_t i = 0; i < claim.values.size(); ++i)
            if (const Amount& expected = book_.at(spot)[first + i]; !claim.values[i].stands_for(expected)) {
                const double distance = std::abs(claim.values[i].rough - expected.rough);
                wrong.distance += std::max(distance, 1e-9);
                wrong.is_near = ++differing == 1 && (distance <= 3 || distance == 10 || claim.is_code ||
                                                     claim.values[i].rough == -expected.rough);
            }
        return wrong;
    }

    std::vector<Candidate> candidates(const Hints& hints, const std::vector<Walk>& walks) const {
        const Claim& claim = claim_of(hints);
        const std::size_t width = claim.values.size();
        // What is far from the claim matters only where a walk is bound for.
        const bool is_forced = claim.is_code || (width == 1 && hints.insists);
        std::set<Spot> beside;
        for (const Walk& walk : walks)
            for (const auto& [thread, place] : walk.threads)
                if (thread == hints.thread || &place == &walk.threads.front().second)
                    beside.insert({place.spot,
                                   {place.spot.table, place.spot.column,
                                    (place.spot.row + 1) %
                                        static_cast<std::uint32_t>(book_.table(place.spot.table).size)},
                                   {place.spot.table, place.spot.column, place.spot.row - 1}});
        std::vector<Candidate> all;
        for (std::uint32_t t = 0; t < book_.facts.tables.size(); ++t) {
            const FactTable& table = book_.table(t);
            const std::vector<std::uint32_t> rows = rows_to_try(t, walks);
            std::vector<std::string> labels = hints.words;
            if (claim.is_code && !claim.is_named && !hints.is_tied)
                labels.clear();
            if (hints.index && width == 1)
                labels.push_back(std::to_string(*hints.index));
            std::vector<bool> picked;
            for (const std::uint32_t row : rows)
                picked.push_back(
                    label_hits(table, row, std::span(labels).last(std::min<std::size_t>(labels.size(), 5))) >
                    0);
            for (std::uint32_t c = 0; c < table.columns.size() && !rows.empty(); ++c) {
                const std::optional<double> cost = column_cost(hints, {t, c, 0});
                for (std::size_t i = 0; i < rows.size() && cost; ++i) {
                    const Spot spot{t, c, rows[i]};
                    const std::size_t size = book_.at(spot).size();
                    if (size == 1 && width > 1 && book_.holds(spot, {}, claim.or_number))
                        all.push_back({spot, 0, *cost + cost::unnamed, 0, false, picked[i]});
                    for (std::uint32_t first = 0;
                         first + width <= std::min<std::size_t>(size, 64) && size % width == 0;
                         first += static_cast<std::uint32_t>(width)) {
                        Candidate one = candidate(claim, spot, first, *cost);
                        one.is_picked = picked[i];
                        if (one.distance == 0 || one.is_near || one.is_picked || is_forced ||
                            beside.contains(spot) ||
                            (spot.row < 2 && first == 0 && width == 2 && *cost < 0.6))
                            all.push_back(one);
                    }
                }
            }
        }
        return all;
    }

    /// In a long answer, a thread that has run on is followed without a search, where it agrees or no more
    /// searches are left.
    std::vector<Candidate> next_in_thread(const Walk& walk, const Hints& hints) const {
        const Claim& claim = claim_of(hints);
        const auto thread = std::find_if(walk.threads.begin(), walk.threads.end(),
                                         [&](const auto& one) { return one.first == hints.thread; });
        if (thread == walk.threads.end() || thread->second.run < 3)
            return {};
        const Place& from = thread->second;
        const Spot next{from.spot.table, from.spot.column,
                        is_open(from) ? from.spot.row : from.spot.row + (from.direction < 0 ? -1 : 1)};
        const std::uint32_t first = is_open(from) ? from.used : 0;
        if (first + claim.values.size() > book_.at(next).size())
            return {};
        const Candidate one = candidate(claim, next, first, 0);
        return one.distance == 0 || searches_ >= most_searches ? std::vector{one} : std::vector<Candidate>();
    }

    /// The cost of going on down a column.
    std::optional<double> cost_along(const Place& from, const Hints& hints, Place& to) const {
        const FactTable& table = book_.table(to.spot.table);
        Coord step = Coord{to.spot.row} - from.spot.row;
        if (table.order == FactTable::Order::ring && step == 1 - static_cast<Coord>(table.size))
            step = 1;
        if (from.index && hints.index && table.walks)
            return step == *hints.index - *from.index ? std::optional(0.0) : std::nullopt;
        const bool turns =
            table.order != FactTable::Order::ring &&
            (table.order != FactTable::Order::fixed || book_.column(to.spot).name == "the mirror image");
        if (step == 1 || (step == -1 && turns)) {
            to.direction = static_cast<std::int8_t>(step);
            return (from.direction == -step ? cost::again : 0) +
                   (table.order == FactTable::Order::any && table.role != FactTable::Role::answer &&
                            table.role != FactTable::Role::piece &&
                            (table.role == FactTable::Role::aside || claim_of(hints).values.size() > 1)
                        ? cost::again
                        : 0);
        }
        return step == 0 && table.size > 1 ? std::optional(hints.is_in_list ? cost::jump : cost::again)
                                           : std::nullopt;
    }

    double cost_of_opening(const Walk& walk, const Hints& hints, const Candidate& to) const {
        const FactTable& table = book_.table(to.spot.table);
        const bool is_ordered =
            table.order == FactTable::Order::fixed || table.order == FactTable::Order::either_way;
        if (hints.is_in_list && moves_[walk.move].place)
            return cost::jump;
        if (to.is_picked ||
            (hints.name != hints.stem && to.spot.table == 0 && book_.answers_to(to.spot, hints.name)))
            return cost::same_row;
        if (hints.index && table.walks && book_.answers_to(to.spot, hints.stem))
            return *hints.index == to.spot.row       ? cost::next_row
                   : *hints.index == to.spot.row + 1 ? cost::again
                                                     : cost::jump + (book_.is_name(hints.name) ? 0 : 1.5);
        return to.spot.table == 0                ? cost::again
               : !is_ordered || to.spot.row == 0 ? cost::opening
               : to.spot.row == 1                ? cost::opening + cost::unusual
                                                 : cost::jump;
    }

    /// A column that has been run down is seldom left before its end.
    double cost_of_breaking(const Place& from, const Hints& hints, bool skips) const {
        const FactTable& table = book_.table(from.spot.table);
        const Spot next{from.spot.table, from.spot.column, from.spot.row + (from.direction < 0 ? -1 : 1)};
        const bool has_more =
            table.order == FactTable::Order::ring
                ? from.run + 1 < table.size
                : (table.order != FactTable::Order::any || table.role == FactTable::Role::answer) &&
                      !book_.at(next).empty() && table.needs(next.row);
        const bool is_pixels = ledger_.solution.trace.draws && table.order != FactTable::Order::ring;
        return has_more && (hints.is_in_list || is_pixels)
                   ? cost::broken_run * std::min(from.run + (hints.is_in_list || skips ? 1 : 0), 2U)
                   : 0;
    }

    /// Empty if the walk cannot get there.
    std::optional<Move> move_to(const Walk& walk, const Place* thread, const Hints& hints,
                                const Candidate& to, bool any_picked) const {
        const Claim& claim = claim_of(hints);
        const FactColumn& column = book_.column(to.spot);
        const auto width = static_cast<std::uint32_t>(claim.values.size());
        const std::size_t item = column.unordered;
        const std::uint64_t bit = item > 0 ? std::uint64_t{1} << (to.first / item) : 0;
        const bool starts_item = item > 0 && to.first % item == 0;
        Place place{to.spot, to.first, width, bit, 0, hints.index};
        const Place* last = walk.last ? &*walk.last : nullptr;

        double getting = 0;
        double breaking = 0;
        if (last != nullptr && last->spot == to.spot && is_open(*last) &&
            (starts_item ? (last->items & bit) == 0 && last->used % item == 0
                         : to.first == last->first + width)) {
            place = {to.spot,         to.first,    last->used + width, last->items | bit,
                     last->direction, last->index, last->run};
            getting = hints.is_in_list ? 0 : cost::same_row;
        } else if (to.first > 0 && !starts_item) {
            return std::nullopt;
        } else {
            getting = cost_of_opening(walk, hints, to);
            const bool is_along = thread != nullptr && thread->spot.is_in_column_of(to.spot);
            const double along = is_along ? cost_along(*thread, hints, place).value_or(HUGE_VAL) : HUGE_VAL;
            getting = std::min(getting, along);
            place.run = along == 0 ? thread->run + 1 : is_along && to.spot.row > thread->spot.row ? 1 : 0;

            const Coord step = last != nullptr && last->spot.table == to.spot.table && to.spot.table != 0
                                   ? Coord{to.spot.row} - last->spot.row
                                   : 9;
            const bool is_shifted = column.is_decision || (step != 9 && book_.column(last->spot).is_decision);
            if (step == 0 && last->spot.column != to.spot.column)
                getting = std::min(getting, cost::same_row + (hints.is_in_list ? cost::same_row : 0));
            else if (!hints.is_in_list && (step == 1 || (step == -1 && is_shifted)))
                getting = std::min(getting,
                                   cost::next_row + (hints.shares_line && !is_shifted ? cost::same_row : 0));
            // Each claim of a line speaks of one row.
            const bool leaves_row = hints.shares_line && !hints.is_in_list && step != 9 && step != 0 &&
                                    !is_shifted && width == 1 && book_.table(to.spot.table).walks &&
                                    moves_[walk.move].place;
            getting += leaves_row ? cost::jump : 0;
            const FactTable& table = book_.table(to.spot.table);
            const bool is_at_start =
                table.role == FactTable::Role::working
                    ? to.spot.row == 0
                    : table.role == FactTable::Role::given || to.spot.row == hints.end || to.is_picked;
            getting += hints.end && table.role == FactTable::Role::working &&
                               !book_.answers_to(to.spot, hints.name) && !ledger_.solution.question.drawn
                           ? cost::out_of_turn
                           : 0;
            getting += hints.end && !is_at_start &&
                               !(step == 0 && book_.column(last->spot).kind == FactColumn::Kind::points)
                           ? cost::out_of_turn
                           : 0;
            getting += claim.is_code && table.role == FactTable::Role::given && getting > cost::same_row
                           ? cost::out_of_turn
                           : 0;
            getting += (hints.is_tied && (step != 0 || !moves_[walk.move].place)) ||
                               (any_picked && to.spot.table != 0 && !to.is_picked &&
                                (claim.is_code || (along != 0 && step != 0)) && hints.is_first_use &&
                                (claim.is_code || hints.insists) && width == 1)
                           ? cost::against_label
                           : 0;
            getting += last != nullptr && is_open(*last)
                           ? cost::cell_left_open + (hints.is_in_list ? cost::again : 0)
                           : 0;
            breaking = thread != nullptr && along != 0
                           ? cost_of_breaking(*thread, hints, is_along && to.spot.row > thread->spot.row + 1)
                           : 0;
            getting += breaking;
        }
        return Move{place, getting + to.cost, getting, to.distance == 0, breaking > cost::broken_run};
    }

    /// What it costs besides to call the claim a slip for that fact. Empty if it cannot be one.
    std::optional<double> cost_of_slip(const Hints& hints, const Candidate& to, const Move& move) const {
        const Claim& claim = claim_of(hints);
        const double far = 0.3 * to.distance / (to.distance + 5);
        const bool is_next = move.getting_there <= cost::same_row + 0.01;
        if (claim.is_supposed && (!hints.is_in_list || claim.values.size() == 1))
            return std::nullopt;
        if (claim.is_code || (claim.values.size() == 1 && hints.insists))
            return cost::slip + far;
        const FactTable& table = book_.table(to.spot.table);
        if (claim.values.size() == 1) {
            if (move.getting_there == 0 && (hints.list_length > 1 || move.place->run > 1 || to.is_near))
                return cost::slip + far - (hints.name.empty() && to.first == 0 ? 0 : 1);
            return move.getting_there <= cost::opening && to.is_near &&
                           (book_.at(to.spot).size() > 1 || table.size > 2)
                       ? std::optional(cost::slip + far)
                       : std::nullopt;
        }
        if (to.is_near && hints.insists && to.spot.table == 0 && book_.answers_to(to.spot, hints.name) &&
            hints.is_first_use && !ledger_.solution.trace.draws)
            return cost::slip - cost::again;
        if (!book_.facts.has_every_point && table.role != FactTable::Role::piece)
            return to.is_near ? std::optional(cost::slip + far - (is_next ? 1 : 0)) : std::nullopt;
        // A point that is nearly one of a clipper's is that one. Near a line, it may be a pixel that is not
        // chosen.
        if (to.is_near && !ledger_.solution.trace.draws)
            return cost::slip - 0.9 * std::min(move.getting_there, cost::jump) + far / 3 - 0.3 +
                   (table.role == FactTable::Role::given ? 0.1 : 0);
        return is_next || to.is_near || table.role == FactTable::Role::piece || table.walks
                   ? std::optional(cost::slip + far - (hints.is_in_list || to.is_near ? 0.3 : 0))
                   : std::nullopt;
    }

    void add_moves(const Walk& walk, const Hints& hints, const std::vector<Candidate>& all,
                   std::vector<std::pair<Move, const Walk*>>& moves) const {
        const Claim& claim = claim_of(hints);
        const auto found = std::find_if(walk.threads.begin(), walk.threads.end(),
                                        [&](const auto& one) { return one.first == hints.thread; });
        const Place* thread = found == walk.threads.end() ? nullptr : &found->second;
        const bool any_picked =
            std::any_of(all.begin(), all.end(), [](const Candidate& one) { return one.is_picked; });
        const bool is_some_fact =
            std::any_of(all.begin(), all.end(), [](const Candidate& one) { return one.distance == 0; });
        const std::size_t first = moves.size();
        double cheapest_near = HUGE_VAL;
        std::vector<double> rivals(book_.facts.tables.size(), HUGE_VAL); // the cheapest in each table
        for (const Candidate& to : all) {
            std::optional<Move> move = move_to(walk, thread, hints, to, any_picked);
            if (!move)
                continue;
            // One fact is not turned into another by a fraction.
            cheapest_near = to.is_near ? std::min(cheapest_near, move->cost) : cheapest_near;
            if (to.is_near &&
                (claim.values.back().value.is_whole() ||
                 (std::abs(to.distance - std::round(to.distance)) < 0.011 && to.distance > 0.5)))
                rivals[to.spot.table] = std::min(rivals[to.spot.table], move->cost);
            const std::optional<double> slip = move->is_right ? 0 : cost_of_slip(hints, to, *move);
            // What is exactly some fact is seldom a large slip for another.
            move->cost +=
                !move->is_right && !to.is_near && is_some_fact && !walk.has_slipped ? cost::jump : 0;
            // One slip in a table of pixels brings on others.
            move->cost +=
                slip.value_or(0) - (!move->is_right && walk.has_slipped && move->getting_there == 0 &&
                                            book_.table(to.spot.table).recurrence
                                        ? cost::carried_saves
                                        : 0);
            if (slip)
                moves.emplace_back(*move, &walk);
        }
        const double cheapest_rival = *std::min_element(rivals.begin(), rivals.end());
        for (auto& [move, from] : std::span(moves).subspan(first)) {
            move.is_outbid = cheapest_near + cost::next_row <= move.cost;
            move.is_rivalled = move.is_outbid || cheapest_rival <= move.cost + 0.01 ||
                               (move.getting_there > 0 && move.place->spot.table != 0 &&
                                rivals[move.place->spot.table] <= move.cost + cost::next_row) ||
                               (claim.values.size() == 1 && !claim.is_code && hints.name.empty() &&
                                move.getting_there > cost::again);
            // An outcode is pinned by its point, or by being the first.
            move.is_rivalled = claim.is_code
                                   ? !hints.end && !(hints.is_tied && move.getting_there <= cost::same_row)
                                   : move.is_rivalled;
        }

        const bool must_match =
            (claim.is_code || (claim.values.size() == 1 && hints.insists)) && !claim.is_supposed;
        moves.push_back({{.cost = must_match ? 12
                                  : claim.values.size() == 1
                                      ? cost::passing_number + (hints.list_length > 1 ? cost::next_row : 0)
                                      : cost::passing_point},
                         &walk});
    }

    std::vector<Walk> advanced(const std::vector<Walk>& walks, const Hints& hints) {
        std::vector<Candidate> all =
            is_long_ ? next_in_thread(walks.front(), hints) : std::vector<Candidate>();
        if (all.empty() && searches_++ < most_searches)
            all = candidates(hints, walks);
        std::vector<std::pair<Move, const Walk*>> moves;
        for (const Walk& walk : walks)
            add_moves(walk, hints, all, moves);
        const auto total = [](const auto& move) { return move.first.cost + move.second->cost; };
        const double least = total(*std::min_element(
            moves.begin(), moves.end(), [&](const auto& a, const auto& b) { return total(a) < total(b); }));
        std::erase_if(moves, [&](const auto& move) { return total(move) > least + (is_long_ ? 4.5 : 7); });
        std::stable_sort(moves.begin(), moves.end(),
                         [&](const auto& a, const auto& b) { return total(a) < total(b); });

        std::vector<Walk> next;
        std::map<std::tuple<Spot, std::uint32_t, bool>, int> arrivals;
        for (auto& [move, from] : moves) {
            const Place where = move.place.value_or(from->last.value_or(Place()));
            if (++arrivals[{where.spot, where.first, move.place.has_value()}] > (is_long_ ? 1 : 2))
                continue;
            Walk& walk = next.emplace_back(*from);
            move.parent = from->move;
            walk.cost += move.cost;
            walk.has_slipped = walk.has_slipped || !move.is_right;
            walk.move = static_cast<std::uint32_t>(moves_.size());
            moves_.push_back(move);
            if (move.place) {
                constexpr std::size_t most_threads = 12;
                walk.last = move.place;
                std::erase_if(walk.threads, [&](const auto& one) { return one.first == hints.thread; });
                walk.threads.insert(walk.threads.begin(), {hints.thread, *move.place});
                walk.threads.resize(std::min(walk.threads.size(), most_threads));
            }
            if (next.size() == (is_long_ ? 3 : 32))
                break;
        }
        return next;
    }

    bool ends_line(const Move& move) const {
        return move.place && move.getting_there == 0 &&
               ledger_.solution.answers().form == Answers::Form::line &&
               book_.table(move.place->spot.table).walks &&
               move.place->spot.row + 1 == ledger_.solution.trace.size() &&
               ledger_.book.facts.listed_parts.empty();
    }

    void record(const std::vector<const Move*>& path) {
        // A claim is borne out by the next of its thread, if that goes on from it.
        std::vector<bool> is_followed(path.size());
        std::map<std::uint32_t, std::size_t> latest;
        for (std::size_t i = 0; i < path.size(); ++i) {
            if (!path[i]->place)
                continue;
            if (const auto before = latest.find(hints_[i].thread);
                before != latest.end() && path[i]->getting_there == 0 && path[i]->is_right &&
                (hints_[i].is_in_list || ledger_.solution.trace.draws ||
                 claim_of(hints_[i]).values.size() == 1))
                is_followed[before->second] = true;
            if (i > 0 && path[i]->getting_there == cost::same_row && path[i]->is_right &&
                path[i - 1]->place && path[i - 1]->place->spot.table == path[i]->place->spot.table &&
                path[i]->place->spot.table != 0 && claim_of(hints_[i - 1]).values.size() == 1 &&
                !claim_of(hints_[i - 1]).is_code && !path[i]->is_rivalled &&
                !book_.column(path[i - 1]->place->spot).convention &&
                !book_.table(path[i]->place->spot.table).walks)
                is_followed[i - 1] = true;
            latest[hints_[i].thread] = i;
        }
        // A list of vertices that goes over from one stage to another may do so by a slip in any of them.
        std::vector<bool> is_in_doubt(path.size());
        for (std::size_t i = path.size(); i-- > 1;)
            is_in_doubt[i - 1] =
                hints_[i].is_in_list &&
                (is_in_doubt[i] || (path[i]->getting_there >= cost::jump && hints_[i].list_length > 2 &&
                                    !ledger_.solution.trace.draws));
        // In a table of scan lines, one that is in another column than most of its thread may be there by a
        // slip.
        std::map<std::uint32_t, std::map<std::pair<std::uint32_t, std::uint32_t>, int>> columns;
        for (std::size_t i = 0; i < path.size(); ++i)
            if (path[i]->place)
                ++columns[hints_[i].thread][{path[i]->place->spot.table, path[i]->place->spot.column}];
        const auto strays = [&](std::size_t i, Spot spot) {
            const auto& counts = columns[hints_[i].thread];
            return book_.table(spot.table).order == FactTable::Order::any &&
                   book_.table(spot.table).role == FactTable::Role::answer &&
                   std::any_of(counts.begin(), counts.end(), [&](const auto& other) {
                       return other.first.first == spot.table &&
                              other.second >= 2 * counts.at({spot.table, spot.column});
                   });
        };
        for (std::size_t i = 0; i < path.size(); ++i) {
            const Move& move = *path[i];
            if (i > 0 && hints_[i].is_in_list && ends_line(*path[i - 1]) &&
                claim_of(hints_[i]).values.size() == 2 && hints_[i].place_in_list == hints_[i].list_length &&
                (!move.place || (move.is_rivalled && move.place->spot != path[i - 1]->place->spot) ||
                 !move.is_right)) {
                const Claim& claim = claim_of(hints_[i]);
                ledger_.settle(hints_[i].claim, Standing::compared);
                ledger_.slips.push_back({{.row = hints_[i].place_in_list,
                                          .line = claim.line,
                                          .given = "the line ends before it",
                                          .span = claim.span}});
                continue;
            }
            if (!move.place)
                continue;
            Match match{move.place->spot, move.place->first,
                        hints_[i].list_length > 1 ? hints_[i].place_in_list : 0, move.is_right,
                        !is_open(*move.place)};
            match.is_certain = !move.is_right || !move.is_rivalled ||
                               (is_followed[i] &&
                                ((!move.breaks_run && !move.is_outbid) ||
                                 hints_[i].place_in_list + 2 <= hints_[i].list_length) &&
                                !claim_of(hints_[i]).is_code);
            const bool is_loose_cell = ledger_.heading_of[hints_[i].claim] > 0 && hints_[i].name.empty() &&
                                       hints_[i].list_length == 1 && claim_of(hints_[i]).values.size() == 1 &&
                                       !hints_[i].is_tied;
            match.is_certain = match.is_certain &&
                               !(move.is_right && (is_loose_cell || is_in_doubt[i] || strays(i, match.spot)));
            // A list that leaves a point out, or has two the wrong way round.
            const Place* before = i > 0 && path[i - 1]->place ? &*path[i - 1]->place : nullptr;
            if (move.getting_there > cost::jump && before != nullptr &&
                before->spot.is_in_column_of(match.spot) && hints_[i].is_in_list &&
                book_.table(match.spot.table).order == FactTable::Order::ring) {
                match.spot.row =
                    static_cast<std::uint32_t>((before->spot.row + 1) % book_.table(match.spot.table).size);
                match.is_right = false;
            }
            ledger_.record(hints_[i].claim, match);
        }
    }

    Ledger& ledger_;
    const FactBook& book_;
    std::vector<Hints> hints_;
    bool is_long_; ///< then fewer rows and fewer walks are tried for each claim
    std::size_t searches_ = 0;
    std::deque<Move> moves_;
};

} // namespace

void match_sequence(Ledger& ledger) {
    SequenceMatcher(ledger).run();
}

} // namespace rasterscope
