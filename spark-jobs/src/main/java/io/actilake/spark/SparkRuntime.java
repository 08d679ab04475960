package io.actilake.spark;

import static java.util.Objects.requireNonNull;

import io.actilake.files.Storage;
import io.actilake.sql.ActilakeFunctions;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.SparkEnv;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.deploy.SparkHadoopUtil;
import org.apache.spark.sql.SparkSession;

/**
 * The Spark to run on: a host's, or the one that spark-submit set up, else an embedded one on
 * loopback. It starts on first use, so that a night with nothing new does not wait for it, and is
 * never stopped: it ends with the process.
 */
public final class SparkRuntime {
  private SparkRuntime() {}

  public static synchronized JavaSparkContext context() {
    return JavaSparkContext.fromSparkContext(SparkContext.getOrCreate(conf()));
  }

  /** For a command that is sure to have tasks, so that Spark starts while it plans them. */
  public static void startInBackground() {
    Thread starter = new Thread(SparkRuntime::context, "actilake-spark-start");
    starter.setDaemon(true);
    // The command meets the same fault when it asks for the context, and reports it then.
    starter.setUncaughtExceptionHandler((thread, fault) -> {});
    starter.start();
  }

  /**
   * A fresh session with our SQL functions, and with times shown in UTC whatever the machine's
   * zone.
   */
  public static SparkSession session() {
    requireNonNull(context());
    SparkSession parent = SparkSession.builder().getOrCreate();
    SparkSession session = parent.newSession();
    hadoopSettings(parent).forEach(session.conf()::set);
    session.conf().set("spark.sql.session.timeZone", "UTC");
    session.conf().set("spark.sql.datetime.java8API.enabled", "true");
    ActilakeFunctions.register(session);
    return session;
  }

  /** Files as Spark's own readers reach them, with the cluster's credentials. */
  public static Storage storage() {
    return Storage.lazily(SparkRuntime::hadoopConfiguration);
  }

  /** A copy of the context's settings with the session's over them. It does not start Spark. */
  public static Configuration hadoopConfiguration() {
    if (SparkEnv.get() == null) {
      // What a context would start with: the site's files, spark.hadoop.* and AWS's variables.
      return SparkHadoopUtil.get().newConfiguration(conf());
    }
    Configuration configuration = new Configuration(context().hadoopConfiguration());
    if (SparkSession.getActiveSession().isDefined()
        || SparkSession.getDefaultSession().isDefined()) {
      hadoopSettings(SparkSession.builder().getOrCreate()).forEach(configuration::set);
    }
    return configuration;
  }

  /** Notebooks give credentials with {@code spark.conf.set}. SET names them, but hides secrets. */
  private static Map<String, String> hadoopSettings(SparkSession session) {
    return session.sql("SET").collectAsList().stream()
        .map(row -> row.getString(0))
        .filter(key -> !key.startsWith("spark."))
        .collect(Collectors.toMap(key -> key, key -> session.conf().get(key)));
  }

  /** Spark takes seconds to start, which a lone task on this machine would never win back. */
  public static boolean isWorthUsingFor(int tasks) {
    return tasks > 1 || !isEmbedded() || SparkEnv.get() != null;
  }

  public static boolean isEmbedded() {
    return System.getProperty("spark.master") == null;
  }

  /** Whether the driver runs inside the cluster, whose manager waits for a context to appear. */
  public static boolean hostsDriver() {
    return "cluster".equals(System.getProperty("spark.submit.deployMode"));
  }

  private static SparkConf conf() {
    SparkConf conf =
        new SparkConf()
            // Tasks differ in size by design, so a slow one is no straggler. And a second attempt,
            // cut short when the first ends, could leave finished work marked as not done.
            .set("spark.speculation", "false")
            .setIfMissing("spark.app.name", "actilake")
            .setIfMissing("spark.ui.showConsoleProgress", "false");
    if (!conf.contains("spark.master")) {
      conf.setMaster("local[*]")
          // With no web page to show them, Spark need not remember 100,000 tasks.
          .setIfMissing("spark.ui.retainedTasks", "1000")
          .setIfMissing("spark.driver.host", "127.0.0.1")
          .setIfMissing("spark.driver.bindAddress", "127.0.0.1")
          .setIfMissing("spark.ui.enabled", "false")
          .setIfMissing("spark.sql.sources.parallelPartitionDiscovery.threshold", "1000")
          .setIfMissing(
              "spark.sql.shuffle.partitions",
              String.valueOf(2 * Runtime.getRuntime().availableProcessors()))
          .setIfMissing(
              "spark.sql.warehouse.dir",
              System.getProperty("java.io.tmpdir") + "/actilake-warehouse");
    }
    return conf;
  }
}
