-- CreateTable
CREATE TABLE "Design" (
    "id" TEXT NOT NULL,
    "keyHash" TEXT NOT NULL,
    "revision" INTEGER NOT NULL,
    "bytes" INTEGER NOT NULL,
    "logBytes" INTEGER NOT NULL,
    "burstAt" TIMESTAMP(3) NOT NULL,
    "updatedAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "Design_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Snapshot" (
    "designId" TEXT NOT NULL,
    "revision" INTEGER NOT NULL,
    "json" TEXT NOT NULL,

    CONSTRAINT "Snapshot_pkey" PRIMARY KEY ("designId","revision")
);

-- CreateTable
CREATE TABLE "Change" (
    "designId" TEXT NOT NULL,
    "revision" INTEGER NOT NULL,
    "edits" TEXT,
    "client" TEXT,
    "seq" INTEGER,
    "at" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "Change_pkey" PRIMARY KEY ("designId","revision")
);

-- CreateTable
CREATE TABLE "Refusal" (
    "designId" TEXT NOT NULL,
    "client" TEXT NOT NULL,
    "seq" INTEGER NOT NULL,
    "json" TEXT NOT NULL,

    CONSTRAINT "Refusal_pkey" PRIMARY KEY ("designId","client","seq")
);

-- CreateTable
CREATE TABLE "Version" (
    "designId" TEXT NOT NULL,
    "revision" INTEGER NOT NULL,
    "at" TIMESTAMP(3) NOT NULL,
    "name" TEXT,
    "restoredFrom" INTEGER,

    CONSTRAINT "Version_pkey" PRIMARY KEY ("designId","revision")
);

-- CreateIndex
CREATE UNIQUE INDEX "Change_designId_client_seq_key" ON "Change"("designId", "client", "seq");

-- AddForeignKey
ALTER TABLE "Snapshot" ADD CONSTRAINT "Snapshot_designId_fkey" FOREIGN KEY ("designId") REFERENCES "Design"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Change" ADD CONSTRAINT "Change_designId_fkey" FOREIGN KEY ("designId") REFERENCES "Design"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Refusal" ADD CONSTRAINT "Refusal_designId_fkey" FOREIGN KEY ("designId") REFERENCES "Design"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Version" ADD CONSTRAINT "Version_designId_fkey" FOREIGN KEY ("designId") REFERENCES "Design"("id") ON DELETE CASCADE ON UPDATE CASCADE;
