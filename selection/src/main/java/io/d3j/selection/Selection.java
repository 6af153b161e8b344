package io.d3j.selection;

import io.d3j.array.ArrayOps;
import io.d3j.array.IndexedFunction;
import io.d3j.array.IndexedPredicate;
import io.d3j.dom.Event;
import io.d3j.dom.FontFace;
import io.d3j.dom.Markup;
import io.d3j.dom.internal.Attributes;
import io.d3j.dom.internal.ClassList;
import io.d3j.dom.internal.Elements;
import io.d3j.dom.internal.Nodes;
import io.d3j.dom.internal.QualifiedName;
import io.d3j.dom.internal.css.InlineStyle;
import io.d3j.dom.internal.css.Selector;
import io.d3j.dom.internal.font.DocumentFonts;
import io.d3j.dom.internal.markup.InnerHtml;
import io.d3j.dom.internal.measure.Geometry;
import io.d3j.format.internal.ValueText;
import io.d3j.path.Bounds;
import io.d3j.path.Point;
import io.d3j.selection.internal.DocumentClock;
import io.d3j.selection.internal.NodeProperties;
import io.d3j.timer.Scheduler;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * Elements of a document, in groups, with the data bound to them. The set of elements never
 * changes; methods change the elements and return this selection, or return a new one.
 *
 * <p>Callbacks come in three forms: {@code d ->}, {@code (d, i) ->} and {@code (d, i, node) ->},
 * where {@code i} counts within the group. Getters read the first element. A selected document
 * stands for its root element wherever an element is needed.
 *
 * @param <D> the type of the data
 */
@SuppressWarnings("overloads") // A null picks the NoValue overload.
public sealed class Selection<D>
    implements SelectionOrTransition<D, Selection<D>>, Iterable<Element>
    permits NestedSelection, UpdateSelection, JoinedSelection {
  final Groups groups;

  Selection(Groups groups) {
    this.groups = groups;
  }

  // Selecting

  @Override
  public final Selection<D> selection() {
    return this;
  }

  /** Selects each element's first descendant that matches, and passes the element's datum on. */
  public final Selection<D> select(String selector) {
    Selector compiled = Selector.compile(selector);
    return new Selection<>(groups.map((node, i) -> compiled.first(node)));
  }

  /** As {@link #select(String)}, for elements whose data are of a known class. */
  public final <E> Selection<E> select(String selector, Class<E> datumType) {
    return new Selection<>(DatumCheck.require(select(selector).groups, datumType));
  }

  /** Selects the element that a function gives for each element, and passes the datum on. */
  public final Selection<D> select(NodeFunction<? super D, ? extends @Nullable Node> finder) {
    return new Selection<>(
        groups.map(
            (node, i) -> {
              Node found = finder.apply(Groups.<D>datum(node), i, Groups.element(node));
              return found == null ? null : Groups.selectable(found);
            }));
  }

  /** Selects the element that a function gives for each datum, and passes the datum on. */
  public final Selection<D> select(Function<? super D, ? extends @Nullable Node> finder) {
    return select((d, i, node) -> finder.apply(d));
  }

  /** Selects the element that a function gives for each datum and index. */
  public final Selection<D> select(IndexedFunction<? super D, ? extends @Nullable Node> finder) {
    return select((d, i, node) -> finder.apply(d, i));
  }

  /** Makes an empty group under each element, so that all the data of a join enter. */
  public final NestedSelection<Object, D> selectAll() {
    return new NestedSelection<>(groups.expand((node, i, found) -> {}));
  }

  /** The same as {@link #selectAll()}: {@code selectAll(null)}. */
  public final NestedSelection<Object, D> selectAll(@Nullable NoValue none) {
    return selectAll();
  }

  /** Selects each element's matching descendants as a group. They keep their own data. */
  public final NestedSelection<Object, D> selectAll(@Nullable CharSequence selector) {
    if (selector == null) {
      return selectAll();
    }
    Selector compiled = Selector.compile(selector.toString());
    return new NestedSelection<>(
        groups.expand((node, i, found) -> found.addAll(compiled.all(node))));
  }

  /**
   * As {@link #selectAll(CharSequence)}, for elements whose data are of a known class.
   *
   * @throws IllegalArgumentException if an element has a datum of another class
   */
  public final <E> NestedSelection<E, D> selectAll(String selector, Class<E> datumType) {
    return new NestedSelection<>(DatumCheck.require(selectAll(selector).groups, datumType));
  }

  /** Selects, as a group for each element, the elements that a function gives. */
  public final NestedSelection<Object, D> selectAll(
      NodeFunction<? super D, ? extends @Nullable Iterable<? extends @Nullable Node>> finder) {
    return new NestedSelection<>(
        groups.expand(
            (node, i, found) -> {
              var members = finder.apply(Groups.<D>datum(node), i, Groups.element(node));
              if (members != null) {
                members.forEach(
                    member -> found.add(member == null ? null : Groups.selectable(member)));
              }
            }));
  }

  /** Selects each element's first child, and passes the element's datum on. */
  public final Selection<D> selectChild() {
    return selectChild((child, i) -> true);
  }

  /** Selects each element's first child that matches a selector. */
  public final Selection<D> selectChild(String selector) {
    return selectChild(Selector.compile(selector).matcher());
  }

  /** Selects each element's first child that passes a test. */
  public final Selection<D> selectChild(Predicate<? super Element> test) {
    return selectChild((child, i) -> test.test(child));
  }

  /** Selects each element's first child that passes a test of child and index. */
  public final Selection<D> selectChild(IndexedPredicate<? super Element> test) {
    return new Selection<>(groups.map((node, i) -> Children.first(node, test)));
  }

  /** Selects each element's children as a group. */
  public final NestedSelection<Object, D> selectChildren() {
    return selectChildren((child, i) -> true);
  }

  /** Selects each element's children that match a selector. */
  public final NestedSelection<Object, D> selectChildren(String selector) {
    return selectChildren(Selector.compile(selector).matcher());
  }

  /** As {@link #selectChildren(String)}, for children whose data are of a known class. */
  public final <E> NestedSelection<E, D> selectChildren(String selector, Class<E> datumType) {
    return new NestedSelection<>(DatumCheck.require(selectChildren(selector).groups, datumType));
  }

  /** Selects each element's children that pass a test. */
  public final NestedSelection<Object, D> selectChildren(Predicate<? super Element> test) {
    return selectChildren((child, i) -> test.test(child));
  }

  /** Selects each element's children that pass a test of child and index. */
  public final NestedSelection<Object, D> selectChildren(IndexedPredicate<? super Element> test) {
    return new NestedSelection<>(
        groups.expand((node, i, found) -> Children.collect(node, test, found)));
  }

  /** Keeps the elements that match a selector. Indices are counted anew. */
  public final Selection<D> filter(String selector) {
    Predicate<Element> matches = Selector.compile(selector).matcher();
    return filter((d, i, node) -> matches.test(node));
  }

  /** Keeps the elements whose datum passes a test. */
  public final Selection<D> filter(Predicate<? super D> test) {
    return filter((d, i, node) -> test.test(d));
  }

  /** Keeps the elements whose datum and index pass a test. */
  public final Selection<D> filter(IndexedPredicate<? super D> test) {
    return filter((d, i, node) -> test.test(d, i));
  }

  /** Keeps the elements that pass a test. */
  public final Selection<D> filter(NodePredicate<? super D> test) {
    return new Selection<>(groups.<D>filter(test));
  }

  /**
   * Fills this selection's holes from the same places in another: it joins the entered elements to
   * the updating ones. It does not concatenate.
   */
  public final Selection<D> merge(SelectionOrTransition<? extends D, ?> other) {
    return new Selection<>(groups.merge(other.selection().groups));
  }

  // Data

  /** Returns the data of the elements, in order. */
  public final List<D> data() {
    List<D> data = new ArrayList<>();
    each((d, i, node) -> data.add(d));
    return data;
  }

  /** Binds data to each group, by index. */
  public final <E> UpdateSelection<E> data(Iterable<? extends E> data) {
    return bind(data, null);
  }

  /**
   * Binds data to each group, by key. The key function is called for the data of the selected
   * elements too. Numbers and text match as text, as in D3; other keys by {@code equals}.
   */
  public final <E> UpdateSelection<E> data(Iterable<? extends E> data, Function<? super E, ?> key) {
    return bind(data, Accessors.<E>of(key));
  }

  /** Binds data to each group, by a key of datum and index. */
  public final <E> UpdateSelection<E> data(
      Iterable<? extends E> data, IndexedFunction<? super E, ?> key) {
    return bind(data, Accessors.<E>indexed(key));
  }

  /** Binds data to each group by key; the node is the element, or for new data the parent. */
  public final <E> UpdateSelection<E> data(
      Iterable<? extends E> data, NodeFunction<? super E, ?> key) {
    return bind(data, key);
  }

  /** Binds the items of an array, by index. */
  public final <E> UpdateSelection<E> data(E[] data) {
    return data(Arrays.asList(data));
  }

  /** Binds the items of an array, by key. */
  public final <E> UpdateSelection<E> data(E[] data, Function<? super E, ?> key) {
    return data(Arrays.asList(data), key);
  }

  /** Binds the items of an array, by a key of datum and index. */
  public final <E> UpdateSelection<E> data(E[] data, IndexedFunction<? super E, ?> key) {
    return data(Arrays.asList(data), key);
  }

  /** Binds numbers, by index. */
  public final UpdateSelection<Double> data(double[] data) {
    return data(Arrays.stream(data).boxed().toList());
  }

  /** Binds numbers, by key. */
  public final UpdateSelection<Double> data(double[] data, Function<? super Double, ?> key) {
    return data(Arrays.stream(data).boxed().toList(), key);
  }

  /** Binds whole numbers, by index. */
  public final UpdateSelection<Integer> data(int[] data) {
    return data(Arrays.stream(data).boxed().toList());
  }

  /** Binds whole numbers, by key. */
  public final UpdateSelection<Integer> data(int[] data, Function<? super Integer, ?> key) {
    return data(Arrays.stream(data).boxed().toList(), key);
  }

  /** Binds whole numbers, by index. */
  public final UpdateSelection<Long> data(long[] data) {
    return data(Arrays.stream(data).boxed().toList());
  }

  /** Binds whole numbers, by key. */
  public final UpdateSelection<Long> data(long[] data, Function<? super Long, ?> key) {
    return data(Arrays.stream(data).boxed().toList(), key);
  }

  /** Binds the entries of a map, such as the result of {@code group}, by index. */
  public final <K, V> UpdateSelection<Map.Entry<K, V>> data(Map<K, V> data) {
    return data(data.entrySet());
  }

  /** Binds the entries of a map, by key. */
  public final <K, V> UpdateSelection<Map.Entry<K, V>> data(
      Map<K, V> data, Function<? super Map.Entry<K, V>, ?> key) {
    return data(data.entrySet(), key);
  }

  private <E> UpdateSelection<E> bind(
      Iterable<? extends E> data, @Nullable NodeFunction<? super E, ?> key) {
    @Nullable Object[] items = Join.snapshot(data);
    return Join.bind(groups, (parent, j) -> items, key);
  }

  /** Returns the datum of the first element, or null if it has none. */
  public final @Nullable D datum() {
    return Groups.<D>datum(groups.requireFirst("datum()"));
  }

  /** Binds one datum to every element, with no join. */
  public final <E> Selection<E> datum(E datum) {
    groups.forEach((node, i) -> Nodes.setDatum(node, datum));
    return new Selection<>(groups);
  }

  /** Replaces each element's datum, with no join. */
  public final <E> Selection<E> datum(NodeFunction<? super D, ? extends E> datum) {
    groups.forEach(
        (node, i) ->
            Nodes.setDatum(node, datum.apply(Groups.<D>datum(node), i, Groups.element(node))));
    return new Selection<>(groups);
  }

  /** Replaces each datum by a function of it. */
  public final <E> Selection<E> datum(Function<? super D, ? extends E> datum) {
    return datum((D d, int i, Element node) -> datum.apply(d));
  }

  /** Replaces each datum by a function of it and its index. */
  public final <E> Selection<E> datum(IndexedFunction<? super D, ? extends E> datum) {
    return datum((D d, int i, Element node) -> datum.apply(d, i));
  }

  /** Unbinds the data: {@code datum(null)}. */
  public final Selection<Object> datum(@Nullable NoValue none) {
    groups.forEach((node, i) -> Nodes.setDatum(node, null));
    return new Selection<>(groups);
  }

  // Structure

  /**
   * Adds a last child to each element, and passes the datum on. The child is in its parent's
   * namespace unless the name is, or has, a known prefix: {@code "svg"}, {@code "xhtml:div"}.
   */
  public final Selection<D> append(String name) {
    QualifiedName parsed = QualifiedName.parse(name);
    return new Selection<>(
        groups.map((node, i) -> Nodes.insert(node, Elements.create(node, parsed), null)));
  }

  /** Adds the element that a function gives, which may come from another document. */
  public final Selection<D> append(NodeFunction<? super D, ? extends Element> creator) {
    return insert(creator, (d, i, node) -> null);
  }

  /** Adds the element that a function gives: {@code append(() -> legend.node())}. */
  public final Selection<D> append(Supplier<? extends Element> creator) {
    return append((d, i, node) -> creator.get());
  }

  /** Adds the element that a function gives for each datum. */
  public final Selection<D> append(Function<? super D, ? extends Element> creator) {
    return append((d, i, node) -> creator.apply(d));
  }

  /** Adds the element that a function gives for each datum and index. */
  public final Selection<D> append(IndexedFunction<? super D, ? extends Element> creator) {
    return append((d, i, node) -> creator.apply(d, i));
  }

  /** The same as {@link #append(String)}. */
  public final Selection<D> insert(String name) {
    return append(name);
  }

  /** Adds a child to each element before its first child that matches a selector, or last. */
  public final Selection<D> insert(String name, String before) {
    return insert(name, Insertion.childMatching(before));
  }

  /** Adds a child to each element before the child that a function gives, or last for null. */
  public final Selection<D> insert(
      String name, NodeFunction<? super D, ? extends @Nullable Node> before) {
    return insert(Selections.creator(name), before);
  }

  /** Adds the element that a function gives for each datum, before a child that matches. */
  public final Selection<D> insert(Function<? super D, ? extends Element> creator, String before) {
    return insert((d, i, node) -> creator.apply(d), before);
  }

  /** Adds the element that a function gives, before the first child that matches a selector. */
  public final Selection<D> insert(
      NodeFunction<? super D, ? extends Element> creator, String before) {
    return insert(creator, Insertion.childMatching(before));
  }

  /** Adds the element that one function gives before the child that another gives. */
  public final Selection<D> insert(
      NodeFunction<? super D, ? extends Element> creator,
      NodeFunction<? super D, ? extends @Nullable Node> before) {
    return new Selection<>(
        groups.map(
            (node, i) -> {
              D datum = Groups.datum(node);
              Element element = Groups.element(node);
              return Insertion.insert(
                  node, creator.apply(datum, i, element), before.apply(datum, i, element));
            }));
  }

  @Override
  public final Selection<D> remove() {
    groups.forEach((node, i) -> Nodes.remove(node));
    return this;
  }

  /** Puts a copy of each element, without its children, right after it, and selects the copies. */
  @Override
  public final Selection<D> clone() {
    return clone(false);
  }

  /** Puts a copy of each element right after it, and selects the copies, which get its datum. */
  public final Selection<D> clone(boolean deep) {
    return new Selection<>(groups.map((node, i) -> Insertion.copyAfter(node, deep)));
  }

  /** Sorts each group in the ascending order of its data, and orders the document to match. */
  public final Selection<D> sort() {
    return sort(ArrayOps.ascending);
  }

  /** Sorts each group by its data, stably, and orders the document to match. */
  public final Selection<D> sort(Comparator<? super D> comparator) {
    return new Selection<D>(groups.<D>sort(comparator)).order();
  }

  /** Moves elements so that each group's order in the document is its order in the selection. */
  public final Selection<D> order() {
    Ordering.order(groups);
    return this;
  }

  /** Makes each element, in turn, the last child of its parent, so that it is drawn on top. */
  public final Selection<D> raise() {
    groups.forEach((node, i) -> Insertion.raise(node));
    return this;
  }

  /** Makes each element, in turn, the first child of its parent. */
  public final Selection<D> lower() {
    groups.forEach((node, i) -> Insertion.lower(node));
    return this;
  }

  // Attributes, classes, styles and content

  /** Returns an attribute of the first element, or null if it is absent. */
  public final @Nullable String attr(String name) {
    return Attributes.get(first("attr(name)"), QualifiedName.parse(name));
  }

  @Override
  public final Selection<D> attr(String name, NodeFunction<? super D, ?> value, NoValue... none) {
    AttributeWriter.<D>write(groups, name, value);
    return this;
  }

  @Override
  public final Selection<D> attr(String name, @Nullable Object value) {
    NodeFunction<D, ?> callback = Accessors.callbackIn(value);
    if (callback != null) {
      return attr(name, callback, NoValue.NONE);
    }
    AttributeWriter.writeConstant(groups, name, value);
    return this;
  }

  /** Returns whether the first element has all of some classes, separated by spaces. */
  public final boolean classed(String names) {
    return ClassList.parse(names).isOn(first("classed(names)"));
  }

  /** Adds or removes some classes, separated by spaces. */
  public final Selection<D> classed(String names, boolean on) {
    return classed(names, (d, i, node) -> on);
  }

  /** Adds some classes where the datum passes a test, and removes them elsewhere. */
  public final Selection<D> classed(String names, Predicate<? super D> on) {
    return classed(names, (d, i, node) -> on.test(d));
  }

  /** Adds some classes where datum and index pass a test, and removes them elsewhere. */
  public final Selection<D> classed(String names, IndexedPredicate<? super D> on) {
    return classed(names, (d, i, node) -> on.test(d, i));
  }

  /** Adds some classes to the elements that pass a test, and removes them from the rest. */
  public final Selection<D> classed(String names, NodePredicate<? super D> on) {
    ClassList classes = ClassList.parse(names);
    return each((d, i, node) -> classes.set(node, on.test(d, i, node)));
  }

  /** Returns a style of the first element: its inline value if it has one, else the computed. */
  public final String style(String name) {
    return Selections.style(first("style(name)"), name);
  }

  @Override
  public final Selection<D> style(
      String name, NodeFunction<? super D, ?> value, @Nullable String priority) {
    if (priority != null && !priority.isEmpty() && !priority.equalsIgnoreCase("important")) {
      throw new IllegalArgumentException(
          "Invalid priority \"" + priority + "\": use \"important\" or null");
    }
    boolean important = priority != null && !priority.isEmpty();
    return eachText(value, (node, text) -> InlineStyle.set(node, name, text, important));
  }

  /** Returns a property of the first element, or null. */
  public final @Nullable Object property(String name) {
    return NodeProperties.get(first("property(name)"), name);
  }

  /**
   * Sets a property of each element; null removes it. Those that a browser mirrors in the markup,
   * such as {@code id} and {@code disabled}, are mirrored here; others are not written out.
   */
  public final Selection<D> property(String name, NodeFunction<? super D, ?> value) {
    return each((d, i, node) -> NodeProperties.set(node, name, value.apply(d, i, node)));
  }

  /** Sets a property from each datum. */
  public final Selection<D> property(String name, Function<? super D, ?> value) {
    return property(name, Accessors.<D>of(value));
  }

  /** Sets a property from each datum and its index. */
  public final Selection<D> property(String name, IndexedFunction<? super D, ?> value) {
    return property(name, Accessors.<D>indexed(value));
  }

  /** Sets a property to a constant. */
  public final Selection<D> property(String name, @Nullable Object value) {
    return property(name, Accessors.<D>ofAny(value));
  }

  /** Removes a property: {@code property(name, null)}. */
  public final Selection<D> property(String name, @Nullable NoValue none) {
    return property(name, (Object) none);
  }

  /** Sets a local variable on each element from its datum. */
  public final <T> Selection<D> property(Local<T> local, Function<? super D, ? extends T> value) {
    return each((d, i, node) -> local.set(node, value.apply(d)));
  }

  /** Returns the text in and below the first element. */
  public final String text() {
    return Nodes.text(first("text()"));
  }

  @Override
  public final Selection<D> text(NodeFunction<? super D, ?> value, NoValue... none) {
    return eachText(value, Nodes::setText);
  }

  /** Returns the markup inside the first element. */
  public final String html() {
    return InnerHtml.get(first("html()"));
  }

  /**
   * Replaces each element's content with <em>trusted</em> markup, scripts and all. For what users
   * wrote, use {@code text} or {@code sanitizedHtml}.
   */
  public final Selection<D> html(NodeFunction<? super D, ?> markup) {
    return eachText(markup, InnerHtml::set);
  }

  /** Replaces the content with trusted markup made from each datum. */
  public final Selection<D> html(Function<? super D, ?> markup) {
    return html(Accessors.<D>of(markup));
  }

  /** Replaces the content with trusted markup made from each datum and its index. */
  public final Selection<D> html(IndexedFunction<? super D, ?> markup) {
    return html(Accessors.<D>indexed(markup));
  }

  /** Replaces the content with trusted markup. */
  public final Selection<D> html(@Nullable Object markup) {
    return html(Accessors.<D>ofAny(markup));
  }

  /** Clears the content: {@code html(null)}. */
  public final Selection<D> html(@Nullable NoValue none) {
    return html((Object) none);
  }

  /** Replaces the content with untrusted markup, less whatever could run script. */
  public final Selection<D> sanitizedHtml(String markup) {
    return sanitizedHtml(d -> markup);
  }

  /** Replaces the content with untrusted markup from each datum, less whatever could run script. */
  public final Selection<D> sanitizedHtml(Function<? super D, ?> markup) {
    return eachText(Accessors.<D>of(markup), InnerHtml::setSanitized);
  }

  private Selection<D> eachText(
      NodeFunction<? super D, ?> value, BiConsumer<Element, @Nullable String> action) {
    return each(
        (d, i, node) -> {
          Object result = value.apply(d, i, node);
          action.accept(node, result == null ? null : ValueText.of(result));
        });
  }

  // Events

  /** Returns the first element's listener for {@code type.name}, as it was given, or null. */
  public final @Nullable Object on(String typeNames) {
    Node first = groups.first();
    return first == null ? null : NamedListeners.find(first, NamedListeners.parse(typeNames));
  }

  /**
   * Listens on each element for types of event, separated by spaces. A listener replaces the one
   * with the same type and name, as in {@code "click.menu"}.
   */
  public final Selection<D> on(String typeNames, Consumer<? super Event> listener) {
    return listen(
        typeNames,
        listener,
        (event, d, node) -> listener.accept(event),
        ListenerOptions.capturing(false));
  }

  /** Listens with {@code (event, d) ->}. */
  public final Selection<D> on(String typeNames, BiConsumer<? super Event, ? super D> listener) {
    return on(typeNames, listener, false);
  }

  /** Listens with {@code (event, d, node) ->}. */
  public final Selection<D> on(String typeNames, NodeListener<Event, ? super D> listener) {
    return on(typeNames, listener, false);
  }

  /** Listens with {@code event ->}, while the event is on its way down if {@code capture}. */
  public final Selection<D> on(
      String typeNames, Consumer<? super Event> listener, boolean capture) {
    return listen(
        typeNames,
        listener,
        (event, d, node) -> listener.accept(event),
        ListenerOptions.capturing(capture));
  }

  /** Listens with {@code (event, d) ->}, while the event is on its way down if {@code capture}. */
  public final Selection<D> on(
      String typeNames, BiConsumer<? super Event, ? super D> listener, boolean capture) {
    return listen(
        typeNames,
        listener,
        (event, d, node) -> listener.accept(event, d),
        ListenerOptions.capturing(capture));
  }

  /** Listens with {@code (event, d, node) ->}, on the event's way down if {@code capture}. */
  public final Selection<D> on(
      String typeNames, NodeListener<Event, ? super D> listener, boolean capture) {
    return listen(typeNames, listener, listener, ListenerOptions.capturing(capture));
  }

  /** Listens with {@code () ->}. */
  public final Selection<D> on(String typeNames, Runnable listener, NoValue... none) {
    return listen(
        typeNames, listener, (event, d, node) -> listener.run(), ListenerOptions.capturing(false));
  }

  /**
   * Listens with {@code event ->} and options, such as {@code Map.of("once", true)}. The others are
   * {@code capture} and {@code passive}; the last is a hint for a browser's scrolling, and changes
   * nothing here.
   */
  public final Selection<D> on(
      String typeNames, Consumer<? super Event> listener, Map<String, Boolean> options) {
    return listen(
        typeNames,
        listener,
        (event, d, node) -> listener.accept(event),
        ListenerOptions.of(options));
  }

  /** Listens with {@code (event, d) ->} and {@linkplain #on(String, Consumer, Map) options}. */
  public final Selection<D> on(
      String typeNames,
      BiConsumer<? super Event, ? super D> listener,
      Map<String, Boolean> options) {
    return listen(
        typeNames,
        listener,
        (event, d, node) -> listener.accept(event, d),
        ListenerOptions.of(options));
  }

  /**
   * Listens with {@code (event, d, node) ->} and {@linkplain #on(String, Consumer, Map) options}.
   */
  public final Selection<D> on(
      String typeNames, NodeListener<Event, ? super D> listener, Map<String, Boolean> options) {
    return listen(typeNames, listener, listener, ListenerOptions.of(options));
  }

  /** Listens for events of a class: {@code on("keydown", KeyboardEvent.class, (event, d) -> …)}. */
  public final <E extends Event> Selection<D> on(
      String typeNames, Class<E> eventType, BiConsumer<? super E, ? super D> listener) {
    return listen(
        typeNames,
        listener,
        (event, d, node) -> {
          if (eventType.isInstance(event)) {
            listener.accept(eventType.cast(event), d);
          }
        },
        ListenerOptions.capturing(false));
  }

  /** Removes listeners: {@code on("click.menu", null)}, or all of a name with {@code ".menu"}. */
  public final Selection<D> on(String typeNames, @Nullable NoValue none) {
    for (var id : NamedListeners.parse(typeNames)) {
      groups.forEach((node, i) -> NamedListeners.remove(node, id));
    }
    return this;
  }

  private Selection<D> listen(
      String typeNames,
      @Nullable Object given,
      NodeListener<Event, ? super D> listener,
      ListenerOptions options) {
    if (given == null) {
      return on(typeNames, null);
    }
    for (var id : NamedListeners.parse(typeNames)) {
      groups.forEach((node, i) -> NamedListeners.<D>add(node, id, given, listener, options));
    }
    return this;
  }

  /** Sends each element an event of a type that neither bubbles nor can be cancelled. */
  public final Selection<D> dispatch(String type) {
    return dispatch(d -> new Event(type));
  }

  /**
   * Sends each element an event with any of D3's parameters {@code bubbles}, {@code cancelable} and
   * {@code detail}: {@code dispatch("pick", Map.of("bubbles", true))}.
   */
  public final Selection<D> dispatch(String type, Map<String, ?> parameters) {
    return dispatch(d -> CustomEvents.of(type, parameters));
  }

  /** Sends each element an event: {@code dispatch(new Event("pick").bubbles(true).detail(x))}. */
  public final Selection<D> dispatch(Event event) {
    return dispatch(d -> event);
  }

  /** Sends each element an event made from its datum. */
  public final Selection<D> dispatch(Function<? super D, ? extends Event> event) {
    groups.forEach((node, i) -> event.apply(Groups.<D>datum(node)).dispatchTo(node));
    return this;
  }

  // Time

  @Override
  public final Scheduler scheduler() {
    return DocumentClock.of(groups.anchor("scheduler()"));
  }

  /**
   * Puts the whole document on another scheduler, such as a real-time one.
   *
   * @throws IllegalStateException if the present one has timers or transitions running
   */
  public final Selection<D> scheduler(Scheduler scheduler) {
    DocumentClock.set(groups.anchor("scheduler(scheduler)"), scheduler);
    return this;
  }

  /** Starts an unnamed transition on the elements. */
  public final Transition<D> transition() {
    return TransitionService.get().start(this, null);
  }

  /** Starts a transition that interrupts only others of the same name. */
  public final Transition<D> transition(String name) {
    return TransitionService.get().start(this, name);
  }

  /** Starts a transition with the name and timing of another, so that they run together. */
  public final Transition<D> transition(Transition<?> timing) {
    return TransitionService.get().startLike(this, timing);
  }

  /** Stops the elements' unnamed transitions, running or waiting. */
  public final Selection<D> interrupt() {
    return interrupt(null);
  }

  /** Stops the elements' transitions of a name, running or waiting. */
  public final Selection<D> interrupt(@Nullable String name) {
    TransitionService.get().interrupt(this, name);
    return this;
  }

  // Reading and writing

  @Override
  public final Selection<D> each(NodeConsumer<? super D> action) {
    groups.forEach((node, i) -> action.accept(Groups.<D>datum(node), i, Groups.element(node)));
    return this;
  }

  @Override
  public final @Nullable Element node() {
    Node first = groups.first();
    return first == null ? null : Groups.element(first);
  }

  @Override
  public final List<Element> nodes() {
    List<Element> nodes = new ArrayList<>();
    groups.forEach((node, i) -> nodes.add(Groups.element(node)));
    return nodes;
  }

  @Override
  public final int size() {
    return groups.size();
  }

  @Override
  public final boolean empty() {
    return groups.first() == null;
  }

  @Override
  public final Iterator<Element> iterator() {
    return Collections.unmodifiableList(nodes()).iterator();
  }

  /** Returns the elements as a stream. */
  public final Stream<Element> stream() {
    return nodes().stream();
  }

  /**
   * Returns the first element's bounding box in its own units, as a browser does: its children's
   * transforms count, but not its own, nor any stroke. It is all zeros if nothing is drawn.
   *
   * @throws IllegalStateException if the element is HTML, which is not laid out
   */
  public final Bounds getBBox() {
    return Geometry.bbox(first("getBBox()"));
  }

  /**
   * Returns the width of the first element's characters, in the font that its style gives.
   *
   * @throws IllegalStateException unless it is a {@code text}, {@code tspan} or {@code textPath}
   */
  public final double getComputedTextLength() {
    return Geometry.textLength(first("getComputedTextLength()"));
  }

  /**
   * Returns the length of the first element's outline.
   *
   * @throws IllegalStateException unless it is a path or another shape
   */
  public final double getTotalLength() {
    return Geometry.outline(first("getTotalLength()")).getTotalLength();
  }

  /**
   * Returns the point at a distance along the first element's outline, or at its nearer end.
   *
   * @throws IllegalStateException unless it is a path or another shape
   */
  public final Point getPointAtLength(double distance) {
    return Geometry.outline(first("getPointAtLength(distance)")).getPointAtLength(distance);
  }

  /**
   * Lets the first element's whole document measure and export text in a font. The font is not
   * written into SVG or HTML output.
   */
  public final Selection<D> registerFont(FontFace font) {
    DocumentFonts.add(first("registerFont(font)"), font);
    return this;
  }

  /** Returns the first element as a well-formed SVG or XML document. */
  public final String toSvg() {
    return Markup.SVG.toString(groups.requireFirst("toSvg()"));
  }

  /** Returns the first element as HTML; for a selected document, the whole page. */
  public final String toHtml() {
    return Markup.HTML.toString(groups.requireFirst("toHtml()"));
  }

  /**
   * Writes the first element to a file in UTF-8, whole or not at all: as HTML or SVG according to
   * the file's extension, or else to what the element is. {@link Markup} has the options.
   */
  public final void writeTo(Path file) {
    Node node = groups.requireFirst("writeTo(file)");
    Output.markupFor(node, file).write(node, file);
  }

  /** Streams the first element in UTF-8, as HTML if it is HTML and else as SVG. Closes nothing. */
  public final void writeTo(OutputStream out) {
    Node node = groups.requireFirst("writeTo(out)");
    Output.markupFor(node).write(node, out);
  }

  @Override
  public final String toString() {
    Node first = groups.first();
    return first == null
        ? "Selection[empty]"
        : "Selection[" + size() + ", first <" + first.getNodeName() + ">]";
  }

  private Element first(String operation) {
    return Groups.element(groups.requireFirst(operation));
  }
}
